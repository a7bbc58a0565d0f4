title: What a thermocouple in a hot duct really measures
statement: >
  A thermocouple of emissivity {{ eps }} reads {{ T_tc }} in a stream of gas. The walls of the duct
  are at {{ T_w }}, and the convection coefficient on the junction is {{ h }}. Find (a) the true
  temperature of the gas and (b) the error of the reading.
use: [thermocouple]
given:
  eps: 0.6
  T_tc: 550 °C
  T_w: 350 °C
  h: 120 W/m^2·K
find:
  T_inf: °C
  dT: K
vary:
  eps: {from: 0.3, to: 0.8, step: 0.1}
  T_tc: {from: 400 °C, to: 700 °C, step: 25 °C}
  T_w: {from: 200 °C, to: 450 °C, step: 25 °C}
  h: {from: 80 W/m^2·K, to: 200 W/m^2·K, step: 20 W/m^2·K}
require:
  - dT > 15 K
  - dT < 200 K
discussion: >
  A thermocouple reports its own temperature, which lies between those of the gas and the walls.
  This one reads {{ dT }} low. A shinier junction, a faster flow or a shield around it would each
  reduce the error.
