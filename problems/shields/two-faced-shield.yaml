title: A shield with unlike faces
statement: >
  Two large parallel plates are at {{ T_1 }} and {{ T_2 }}, with emissivities of {{ eps_1 }} and
  {{ eps_2 }}. A thin sheet between them has an emissivity of {{ eps_sh1 }} towards the hot plate
  and {{ eps_sh2 }} towards the cold one. Find (a) the net flux and (b) the temperature of the
  sheet.
use: [radiation_shield]
given:
  T_1: 900 K
  T_2: 400 K
  eps_1: 0.8
  eps_2: 0.6
  eps_sh1: 0.05
  eps_sh2: 0.4
find:
  q_12: W/m^2
  T_sh: K
vary:
  T_1: {from: 700 K, to: 1100 K, step: 25 K}
  T_2: {from: 300 K, to: 500 K, step: 25 K}
  eps_1: [0.6, 0.7, 0.8, 0.9]
  eps_sh1: [0.04, 0.05, 0.08, 0.10]
  eps_sh2: [0.3, 0.4, 0.5]
require:
  - q_12 > 500 W/m^2
discussion: >
  Turning the sheet round would leave the flux as it is, since the same resistances would stand in
  series. But the sheet would run hotter: it stays cooler with its shiny face towards the heat.
