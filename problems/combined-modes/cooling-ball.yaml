title: Cooling of a steel ball in air
statement: >
  A steel ball of diameter {{ D }} leaves a furnace at {{ T_i }}. Its density is {{ rho }}, its
  specific heat {{ c }} and its emissivity {{ eps }}. It cools in air at {{ T_inf }}, with a
  convection coefficient of {{ h }}, among walls at {{ T_surr }}. How long does it take to reach
  {{ T_f }}?
use: [lumped_time]
equations:
  - L_c = D/6: The volume of a sphere over its area is
given:
  D: 12 mm
  T_i: 1100 K
  rho: 7800 kg/m^3
  c: 600 J/kg·K
  eps: 0.8
  T_inf: 300 K
  h: 20 W/m^2·K
  T_surr: 300 K
  T_f: 450 K
find:
  t: s
vary:
  D: {from: 8 mm, to: 20 mm, step: 2 mm}
  T_i: {from: 900 K, to: 1200 K, step: 50 K}
  T_f: {from: 400 K, to: 550 K, step: 25 K}
  eps: [0.6, 0.7, 0.8, 0.9]
  h: [15 W/m^2·K, 20 W/m^2·K, 25 W/m^2·K]
require:
  - t > 60 s
discussion: >
  Radiation does most of the cooling at first, and fades much faster than convection as the ball
  cools. The ball is small and steel conducts well, so its Biot number stays low and one temperature
  describes it.
