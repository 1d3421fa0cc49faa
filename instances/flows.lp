\ Three goods share the roads between towns a to e; grain_ab is the grain on the road from a to b.
Minimize
 cost: 2 grain_ab + 5 grain_ac + 1 grain_bc + 6 grain_bd + 2 grain_cd + 7 grain_ce + 1 grain_de + 11 grain_be
   + 2 coal_ab + 5 coal_ac + 1 coal_bc + 6 coal_bd + 2 coal_cd + 7 coal_ce + 1 coal_de + 11 coal_be
   + 2 wood_ab + 5 wood_ac + 1 wood_bc + 6 wood_bd + 2 wood_cd + 7 wood_ce + 1 wood_de + 11 wood_be
Subject To
 road_ab: grain_ab + coal_ab + wood_ab <= 10
 road_bc: grain_bc + coal_bc + wood_bc <= 8
 road_cd: grain_cd + coal_cd + wood_cd <= 9
 road_de: grain_de + coal_de + wood_de <= 12
 grain_at_a: grain_ab + grain_ac = 8
 grain_at_b: - grain_ab + grain_bc + grain_bd + grain_be = 0
 grain_at_c: - grain_ac - grain_bc + grain_cd + grain_ce = 0
 grain_at_d: - grain_bd - grain_cd + grain_de = 0
 grain_at_e: - grain_ce - grain_de - grain_be = -8
 coal_at_a: coal_ab + coal_ac = 0
 coal_at_b: - coal_ab + coal_bc + coal_bd + coal_be = 7
 coal_at_c: - coal_ac - coal_bc + coal_cd + coal_ce = 0
 coal_at_d: - coal_bd - coal_cd + coal_de = -7
 coal_at_e: - coal_ce - coal_de - coal_be = 0
 wood_at_a: wood_ab + wood_ac = 5
 wood_at_b: - wood_ab + wood_bc + wood_bd + wood_be = 0
 wood_at_c: - wood_ac - wood_bc + wood_cd + wood_ce = 0
 wood_at_d: - wood_bd - wood_cd + wood_de = -5
 wood_at_e: - wood_ce - wood_de - wood_be = 0
End
