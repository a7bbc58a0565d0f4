title: Loss from a bare steam pipe, in US units
statement: >
  A bare steam pipe, {{ D }} in diameter and {{ L }} long, has a surface at {{ T_s }} with an
  emissivity of {{ eps }}. The air is at {{ T_inf }}, the walls are at {{ T_surr }}, and the
  convection coefficient is {{ h }}. Find (a) the radiation heat transfer coefficient and (b) the
  total loss.
use: [cylinder_area, radiation_coefficient, convection]
equations:
  - Q_rad = h_rad*A*(T_s - T_surr): With this coefficient, radiation takes the same form as convection
  - Q = Q_conv + Q_rad: The two act in parallel, so their rates add
symbols:
  Q_rad: rate of radiation
  Q: total loss
given:
  D: 4 in
  L: 50 ft
  T_s: 350 °F
  eps: 0.8
  T_inf: 75 °F
  T_surr: 70 °F
  h: 1.5 Btu/h·ft^2·°F
find:
  h_rad: Btu/h·ft^2·°F
  Q: Btu/h
vary:
  D: [2 in, 3 in, 4 in, 6 in, 8 in]
  L: {from: 20 ft, to: 100 ft, step: 10 ft}
  T_s: {from: 250 °F, to: 450 °F, step: 10 °F}
  eps: [0.6, 0.7, 0.8, 0.9]
require:
  - h_rad > 1 Btu/h·ft^2·°F
discussion: >
  The radiation coefficient, {{ h_rad }}, is of the same order as that for convection. In still air
  radiation is seldom negligible, even at modest temperatures.
