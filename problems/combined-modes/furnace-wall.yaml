title: Outer face of a furnace wall, in US units
statement: >
  The brick wall of a furnace is {{ L }} thick and has a conductivity of {{ k }}. Its inner face is
  at {{ T_in }}. The outer face, of emissivity {{ eps }}, loses heat to air at {{ T_inf }}, with a
  convection coefficient of {{ h }}, and to surroundings at {{ T_surr }}. Find (a) the temperature
  of the outer face, (b) the heat flux through the wall, and (c) the temperature drop across it.
use: [conduction, convection, large_surroundings]
equations:
  - q_cond = q_conv + q_rad: The heat conducted to the outer face leaves it by convection and radiation
  - dT = T_in - T_s: The drop across the wall is the difference between its faces
symbols:
  dT: {name: temperature drop across the wall, latex: '\Delta T'}
given:
  k: 0.7 Btu/h·ft·°F
  L: 6 in
  T_in: 900 °F
  T_inf: 77 °F
  T_surr: 77 °F
  h: 3 Btu/h·ft^2·°F
  eps: 0.8
find:
  T_s: °F
  q_cond: Btu/h·ft^2
  dT: °F
vary:
  L: [4 in, 5 in, 6 in, 8 in, 9 in]
  T_in: {from: 700 °F, to: 1400 °F, step: 25 °F}
  h: {from: 1.5 Btu/h·ft^2·°F, to: 4 Btu/h·ft^2·°F, step: 0.5 Btu/h·ft^2·°F}
  eps: [0.6, 0.7, 0.8, 0.9]
require:
  - T_s > 180 °F
discussion: >
  At {{ T_s }} the outer face is too hot to touch. A shiny cladding would cut the radiation and save
  a little heat, but the face would then run hotter still. To cool it, insulate the wall.
