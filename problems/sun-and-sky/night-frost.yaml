title: Frost on a night above freezing
statement: >
  On a clear night the effective temperature of the sky is {{ T_sky }}. A leaf of emissivity
  {{ eps }} faces it, and exchanges heat with the air through a convection coefficient of {{ h }}.
  At what air temperature does the leaf fall to {{ T_s }}?
assumptions:
  - Conditions are steady, and no heat passes through the underside of the leaf.
use:
  - large_surroundings: {T_surr: T_sky}
  - convection
equations:
  - q_rad + q_conv = 0: The air must make up what the leaf radiates to the sky
symbols:
  T_sky: effective temperature of the sky
  T_inf: temperature of the air
given:
  T_sky: 250 K
  eps: 0.95
  h: 15 W/m^2·K
  T_s: 0 °C
find:
  T_inf: °C
vary:
  T_sky: {from: 240 K, to: 265 K, step: 1 K}
  eps: {from: 0.90, to: 0.98, step: 0.01}
  h: {from: 8 W/m^2·K, to: 25 W/m^2·K, step: 1 W/m^2·K}
require:
  - T_inf > 2 °C
  - T_inf < 9 °C
discussion: >
  The leaf can freeze while a thermometer in the air reads {{ T_inf }}. Cloud raises the temperature
  of the sky and wind raises the convection coefficient, so frost comes on clear, still nights.
