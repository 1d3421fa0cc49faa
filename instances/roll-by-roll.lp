\ Kantorovich's model: up to six rolls of 100 give 5 pieces of 37 and 8 of 21. Roll 1 yields a1 and b1 of them if y1 is 1.
Minimize
 rolls: y1 + y2 + y3 + y4 + y5 + y6
Subject To
 need37: a1 + a2 + a3 + a4 + a5 + a6 >= 5
 need21: b1 + b2 + b3 + b4 + b5 + b6 >= 8
 roll1: 37 a1 + 21 b1 - 100 y1 <= 0
 roll2: 37 a2 + 21 b2 - 100 y2 <= 0
 roll3: 37 a3 + 21 b3 - 100 y3 <= 0
 roll4: 37 a4 + 21 b4 - 100 y4 <= 0
 roll5: 37 a5 + 21 b5 - 100 y5 <= 0
 roll6: 37 a6 + 21 b6 - 100 y6 <= 0
General
 a1 b1 a2 b2 a3 b3 a4 b4 a5 b5 a6 b6
Binary
 y1 y2 y3 y4 y5 y6
End
