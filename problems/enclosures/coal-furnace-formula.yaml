title: The radiosity equations of a coal furnace
statement: >
  A flat bed of burning coal (1) gives off the net radiation {{ Q_1 }}. It faces water walls (2) at
  {{ T_2 }} and a flat superheater (3) at {{ T_3 }}. The areas are {{ A_1 }}, {{ A_2 }} and
  {{ A_3 }}, the emissivities are {{ eps_1 }}, {{ eps_2 }} and {{ eps_3 }}, and the view factors
  {{ F_12 }}, {{ F_13 }} and {{ F_23 }} are known. Set up the equations for the radiosities, and
  find the temperature of the bed from them.
enclosure:
  1: {name: coal bed, is: [flat]}
  2: {name: water walls}
  3: {name: superheater, is: [flat]}
given:
  Q_1: symbolic
  T_2: symbolic
  T_3: symbolic
  A_1: symbolic
  A_2: symbolic
  A_3: symbolic
  eps_1: symbolic
  eps_2: symbolic
  eps_3: symbolic
  F_12: symbolic
  F_13: symbolic
  F_23: symbolic
find: [T_1]
discussion: >
  Each surface needs one condition: its temperature or its heat rate. The emissivity of the bed is
  absent from the equations for the radiosities, because its heat rate is known. It decides only how
  hot the bed must be to give off that heat.
