title: View factors in a three-sided duct
statement: >
  A long duct has three flat walls. For each metre of its length, their areas are {{ A_1 }},
  {{ A_2 }} and {{ A_3 }}. Find the view factors (a) from wall 1 to wall 2, (b) from wall 1 to wall
  3 and (c) from wall 2 to wall 3.
enclosure:
  1: {name: first wall, is: [flat]}
  2: {name: second wall, is: [flat]}
  3: {name: third wall, is: [flat]}
given:
  A_1: 0.3 m^2/m
  A_2: 0.4 m^2/m
  A_3: 0.5 m^2/m
find: [F_12, F_13, F_23]
discussion: >
  Summation and reciprocity are enough, with no integral and no chart. The general result is
  $F_{12} = (A_1 + A_2 - A_3)/(2 A_1)$, which is also what crossed strings give.
