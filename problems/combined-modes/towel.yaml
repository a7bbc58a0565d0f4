title: Wet towel under heat lamps
statement: >
  A wet towel, {{ w }} square and insulated underneath, is kept at {{ T_s }} by heat lamps. Its
  emissivity is {{ eps }}. Saturated air at {{ T_inf }} flows over it, with a convection coefficient
  of {{ h }} and a mass transfer coefficient of {{ h_m }}. The specific volume of the vapour is
  {{ v_s }} at the towel and {{ v_inf }} in the air, and the latent heat is {{ h_fg }}. Find (a) the
  rate of evaporation, (b) the net radiation to the towel, and its (c) emissive power,
  (d) irradiation and (e) radiosity.
assumptions:
  - Conditions are steady.
  - The towel is opaque, diffuse and gray.
use:
  - convection
  - emissive_power: {T: T_s}
  - radiosity
equations:
  - A = w^2: The towel is square, so its area is
  - n_A = h_m*A*(1/v_s - 1/v_inf): Evaporation is driven by the difference in vapour density, the reciprocal of the specific volume
  - Q_in = Q_conv + n_A*h_fg: The net radiation to the towel makes up what it loses by convection and evaporation
  - Q_in = (eps*G - E)*A: The net radiation is what the gray towel absorbs, less what it emits
  - rho = 1 - eps: The towel is opaque and gray, so it reflects what it does not absorb
symbols:
  w: side of the towel
  n_A: {name: evaporation rate}
  h_m: mass transfer coefficient
  v_s: specific volume of the vapour at the towel
  v_inf: specific volume of the vapour in the air
  h_fg: latent heat of vaporisation
  Q_in: net radiation to the towel
given:
  w: 92.5 mm
  T_s: 310 K
  T_inf: 290 K
  h: 28.7 W/m^2·K
  h_m: 0.027 m/s
  v_s: 22.93 m^3/kg
  v_inf: 69.7 m^3/kg
  h_fg: 2414 kJ/kg
  eps: 0.96
find:
  n_A: kg/s
  Q_in: W
  E: W/m^2
  G: W/m^2
  J: W/m^2
printed:
  n_A: 6.76e-6 kg/s
  Q_in: 21.2 W
  E: 502.7 W/m^2
  G: 3105 W/m^2
  J: 626.9 W/m^2
discussion: >
  Evaporation carries off about three quarters of the net radiation, and convection the rest. Water
  evaporates even into saturated air, because the towel is warmer and the vapour beside it denser.
