title: Efficiency of an unglazed solar collector
statement: >
  The absorber of an unglazed collector has an area of {{ A }}, a solar absorptivity of
  {{ alpha_s }} and an emissivity of {{ eps }}. Water keeps it at {{ T_s }} in sunlight of
  {{ G_solar }}. The sky is at {{ T_sky }}, the air is at {{ T_inf }}, and the convection
  coefficient is {{ h }}. Find (a) the heat delivered to the water and (b) the efficiency.
assumptions:
  - Conditions are steady, and the back of the absorber is insulated.
use: [net_solar_gain, convection]
equations:
  - Q_u = (q_net - q_conv)*A: The water takes what the absorber gains by radiation, less what the air carries off
  - eta = Q_u/(G_solar*A): The efficiency is the share of the incident sunlight that reaches the water
symbols:
  Q_u: useful heat
  eta: efficiency
given:
  A: 3 m^2
  alpha_s: 0.92
  eps: 0.10
  T_s: 60 °C
  G_solar: 850 W/m^2
  T_sky: 5 °C
  T_inf: 25 °C
  h: 8 W/m^2·K
find:
  Q_u: W
  eta: "%"
vary:
  A: [2 m^2, 3 m^2, 4 m^2, 5 m^2]
  T_s: {from: 45 °C, to: 75 °C, step: 5 °C}
  G_solar: {from: 650 W/m^2, to: 1000 W/m^2, step: 50 W/m^2}
  h: {from: 5 W/m^2·K, to: 12 W/m^2·K, step: 1 W/m^2·K}
  eps: [0.08, 0.10, 0.12, 0.15]
require:
  - eta > 0.25
discussion: >
  The selective coating keeps the radiation loss small, so convection is the larger loss. A glass
  cover would cut it, at the price of some sunlight. The hotter the water is wanted, the lower the
  efficiency.
