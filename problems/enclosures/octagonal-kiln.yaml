title: A long kiln of eight sides
statement: >
  A long kiln has the section of a regular octagon, and each side is {{ A_1 }} wide. The load (1)
  lies on the floor, at {{ T_1 }}, with an emissivity of {{ eps_1 }}. Going round from it, sides 4,
  5 and 6 are heaters, at {{ T_4 }}, {{ T_5 }} and {{ T_6 }}, with emissivities of {{ eps_4 }},
  {{ eps_5 }} and {{ eps_6 }}. The other four sides are insulated. The view factors follow from
  crossed strings. For each metre of kiln, find (a) the net radiation that leaves the load, (b) that
  from the roof (5), and (c) the temperature of side 2.
enclosure:
  1: {name: load, is: [flat]}
  2: {name: lower right wall, is: [flat, reradiating]}
  3: {name: right wall, is: [flat, reradiating]}
  4: {name: right heater, is: [flat]}
  5: {name: roof heater, is: [flat]}
  6: {name: left heater, is: [flat]}
  7: {name: left wall, is: [flat, reradiating]}
  8: {name: lower left wall, is: [flat, reradiating]}
equations:
  - A_1 = A_2 = A_3 = A_4 = A_5 = A_6 = A_7 = A_8: The sides are equally wide
# By crossed strings.
view_factors: octagonal-kiln.csv
given:
  A_1: 0.5 m
  T_1: 600 K
  eps_1: 0.7
  T_4: 1100 K
  T_5: 1200 K
  T_6: 1100 K
  eps_4: 0.85
  eps_5: 0.85
  eps_6: 0.85
find:
  Q_1: kW/m
  Q_5: kW/m
  T_2: K
discussion: >
  Eight surfaces need no new idea, only a larger system of equations. The load is the only sink, and
  the insulated walls run nearly as hot as the heaters, so it is heated from every side.
