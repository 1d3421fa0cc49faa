\ Seven jobs go to three machines; A1 is 1 when machine A does job 1.
Minimize
 cost: 4 A1 + 9 A2 + 6 A3 + 11 A4 + 5 A5 + 8 A6 + 7 A7 + 8 B1 + 5 B2 + 10 B3 + 6 B4 + 9 B5 + 4 B6 + 11 B7 + 11 C1 + 10 C2 + 4 C3 + 8 C4 + 12 C5 + 9 C6 + 5 C7
Subject To
 job1: A1 + B1 + C1 = 1
 job2: A2 + B2 + C2 = 1
 job3: A3 + B3 + C3 = 1
 job4: A4 + B4 + C4 = 1
 job5: A5 + B5 + C5 = 1
 job6: A6 + B6 + C6 = 1
 job7: A7 + B7 + C7 = 1
 hoursA: 7 A1 + 4 A2 + 8 A3 + 3 A4 + 9 A5 + 5 A6 + 6 A7 <= 14
 hoursB: 5 B1 + 8 B2 + 4 B3 + 9 B4 + 6 B5 + 8 B6 + 3 B7 <= 13
 hoursC: 3 C1 + 5 C2 + 9 C3 + 6 C4 + 4 C5 + 5 C6 + 8 C7 <= 13
Binary
 A1 A2 A3 A4 A5 A6 A7 B1 B2 B3 B4 B5 B6 B7 C1 C2 C3 C4 C5 C6 C7
End
