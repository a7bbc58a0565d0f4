title: A floor under a radiant ceiling, with convection
statement: >
  A heated ceiling (1), of area {{ A_1 }} and emissivity {{ eps_1 }}, is at {{ T_1 }}. The floor (2)
  has an area of {{ A_2 }} and an emissivity of {{ eps_2 }}; it is insulated underneath, and gives
  heat to the air at {{ T_inf }} through a convection coefficient of {{ h }}. The walls (3), of area
  {{ A_3 }} and emissivity {{ eps_3 }}, are at {{ T_3 }}. The view factor from the ceiling to the
  floor is {{ F_12 }}. Find (a) the temperature of the floor and (b) the net radiation from the
  ceiling.
assumptions:
  - Conditions are steady.
use:
  - convection: {T_s: T_2, A: A_2}
equations:
  - Q_2 + Q_conv = 0: The floor is insulated, so it gives the air all that it gains by radiation
enclosure:
  1: {name: ceiling, is: [flat]}
  2: {name: floor, is: [flat]}
  3: {name: walls}
given:
  A_1: 20 m^2
  eps_1: 0.9
  T_1: 45 °C
  A_2: 20 m^2
  eps_2: 0.85
  T_inf: 18 °C
  h: 3 W/m^2·K
  A_3: 45 m^2
  eps_3: 0.8
  T_3: 16 °C
  F_12: 0.38
find:
  T_2: °C
  Q_1: W
vary:
  T_1: {from: 35 °C, to: 55 °C, step: 1 °C}
  T_inf: {from: 16 °C, to: 20 °C, step: 1 °C}
  T_3: {from: 12 °C, to: 18 °C, step: 1 °C}
  h: [2 W/m^2·K, 2.5 W/m^2·K, 3 W/m^2·K, 4 W/m^2·K]
require:
  - T_2 > T_inf + 1 K
discussion: >
  The floor has no heater, yet at {{ T_2 }} it is warmer than the air. Neither its temperature nor
  its heat rate is known beforehand: the balance with convection supplies the missing condition.
