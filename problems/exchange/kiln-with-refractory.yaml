title: Heater and load joined by refractory walls, in US units
statement: >
  The roof of a kiln is a heater, {{ a }} by {{ b }}, at {{ T_1 }} and of emissivity {{ eps_1 }}.
  The load covers the floor, {{ L }} below; it is at {{ T_2 }} and has an emissivity of {{ eps_2 }}.
  The side walls are well insulated. Find (a) the view factor from the roof to the floor and (b) the
  net radiation to the load.
use:
  - parallel_rectangles
  - rectangle_area
  - reradiating_wall: {A_1: A, A_2: A}
given:
  a: 6 ft
  b: 4 ft
  L: 3 ft
  T_1: 1800 °F
  eps_1: 0.85
  T_2: 900 °F
  eps_2: 0.6
find:
  F_12:
  Q_12: Btu/h
vary:
  a: [5 ft, 6 ft, 7 ft, 8 ft]
  L: [2 ft, 3 ft, 4 ft]
  T_1: {from: 1500 °F, to: 2200 °F, step: 50 °F}
  T_2: {from: 600 °F, to: 1200 °F, step: 100 °F}
  eps_2: {from: 0.4, to: 0.8, step: 0.1}
require:
  - Q_12 > 100000 Btu/h
discussion: >
  Only the fraction {{ F_12 }} of the radiation from the roof goes straight to the load. The walls
  send back all of the rest, some of it to the load, so they open a second path in parallel with the
  first. Their emissivity does not enter.
