title: Temperature of an electric heating element
statement: >
  A heating rod, {{ D }} in diameter and {{ L }} long, dissipates {{ P }}. Its emissivity is
  {{ eps }}. The air is at {{ T_inf }}, the walls are at {{ T_surr }}, and the convection
  coefficient is {{ h }}. Find (a) the temperature of the rod and (b) the power that it radiates.
assumptions:
  - Conditions are steady, and the ends lose no heat.
use: [cylinder_area, convection, large_surroundings]
equations:
  - P = Q_conv + Q_rad: The electric power leaves the rod by convection and radiation
symbols:
  P: electric power
given:
  D: 10 mm
  L: 0.5 m
  P: 800 W
  eps: 0.85
  T_inf: 20 °C
  T_surr: 18 °C
  h: 18 W/m^2·K
find:
  T_s: K
  Q_rad: W
vary:
  D: [8 mm, 10 mm, 12 mm, 15 mm]
  L: {from: 0.3 m, to: 0.8 m, step: 0.1 m}
  P: {from: 400 W, to: 1200 W, step: 50 W}
  eps: [0.7, 0.8, 0.85, 0.9]
  h: [12 W/m^2·K, 15 W/m^2·K, 18 W/m^2·K, 20 W/m^2·K]
require:
  - T_s > 750 K
  - T_s < 1200 K
discussion: >
  Radiation carries {{ Q_rad }} of the {{ P }}, the greater part. Because it grows as the fourth
  power of temperature, doubling the power would raise the absolute temperature by a quarter at
  most.
