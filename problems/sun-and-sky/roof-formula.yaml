title: Equilibrium temperature of a surface in sunlight
statement: >
  A surface of solar absorptivity {{ alpha_s }} and emissivity {{ eps }} is insulated behind. It
  receives the solar irradiation {{ G_solar }} and loses heat only by emission. Find an expression
  for its steady temperature.
use: [solar_equilibrium]
given:
  G_solar: symbolic
  alpha_s: symbolic
  eps: symbolic
find: [T_s]
discussion: >
  Only the ratio $\alpha_s/\varepsilon$ matters, so all gray surfaces, dark or bright, reach the
  same temperature. Because of the fourth root, it takes 16 times the ratio to double the absolute
  temperature.
