title: Heat lost from a pool at night
statement: >
  A heated pool has a surface of {{ A }} at {{ T_s }}, with an emissivity of {{ eps }}. The night
  air is at {{ T_inf }} with a relative humidity of {{ phi }}, and the sky is at {{ T_surr }}. The
  convection coefficient is {{ h }} and the mass transfer coefficient is {{ h_m }}. Find (a) the
  rate of evaporation, (b) the heat that it carries off, and (c) the total loss from the surface.
use: [saturated_vapour, humid_air, evaporation, convection, large_surroundings]
equations:
  - Q = Q_evap + Q_conv + Q_rad: The three losses act in parallel, so they add
symbols:
  Q: total loss
  T_surr: effective temperature of the sky
given:
  A: 50 m^2
  T_s: 28 °C
  eps: 0.96
  T_inf: 18 °C
  phi: 0.5
  T_surr: 5 °C
  h: 9 W/m^2·K
  h_m: 0.008 m/s
find:
  n_A: kg/h
  Q_evap: kW
  Q: kW
vary:
  A: {from: 30 m^2, to: 80 m^2, step: 10 m^2}
  T_s: {from: 25 °C, to: 31 °C, step: 1 °C}
  T_inf: {from: 12 °C, to: 20 °C, step: 1 °C}
  phi: {from: 0.3, to: 0.7, step: 0.05}
require:
  - Q_evap > 0.5*Q
discussion: >
  Evaporation takes more than convection and radiation together. That is why a thin floating cover,
  though a poor insulator, saves so much of the cost of heating a pool.
