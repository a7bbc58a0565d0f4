title: A long oven of triangular section
statement: >
  A long oven has three flat sides, each {{ A_1 }} wide. The heater (1), of emissivity {{ eps_1 }},
  is at {{ T_1 }}. The painted panels (2), of emissivity {{ eps_2 }}, are at {{ T_2 }}. The third
  side (3) is insulated. Find (a) the power of the heater for each metre of oven and (b) the
  temperature of the insulated side.
enclosure:
  1: {name: heater, is: [flat]}
  2: {name: panels, is: [flat]}
  3: {name: insulated side, is: [flat, reradiating]}
equations:
  - A_1 = A_2 = A_3: The three sides are equally wide
given:
  A_1: 1.2 m
  eps_1: 0.85
  T_1: 950 K
  eps_2: 0.5
  T_2: 450 K
find:
  Q_1: kW/m
  T_3: K
vary:
  T_1: {from: 800 K, to: 1200 K, step: 25 K}
  T_2: {from: 380 K, to: 520 K, step: 20 K}
  eps_1: {from: 0.70, to: 0.90, step: 0.05}
  eps_2: {from: 0.3, to: 0.6, step: 0.05}
require:
  - Q_1 > 10 kW/m
discussion: >
  The insulated side sees the other two equally, so its radiosity is the mean of theirs. Its
  temperature, {{ T_3 }}, is nearer that of the heater, because emission goes as the fourth power.
