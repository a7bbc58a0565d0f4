title: A roof whose emissivity depends on its temperature
statement: >
  A roof, insulated underneath, has a diffuse coating whose spectral emissivity is {{ eps_lambda }}.
  It receives {{ G_solar }} from the sun, a blackbody at {{ T_source }}, and loses heat only by
  emission. Find (a) its solar absorptivity, (b) its steady temperature, and (c) its total
  emissivity at that temperature.
use:
  - total_absorptivity: {alpha: alpha_s, alpha_lambda: eps_lambda}
  - total_emissivity: {T: T_s}
  - solar_equilibrium
symbols:
  alpha_s: solar absorptivity
given:
  eps_lambda: {edges: [4 µm], values: [0.6, 0.2]}
  T_source: 5800 K
  G_solar: 1000 W/m^2
find:
  alpha_s:
  T_s: K
  eps:
discussion: >
  The roof is hot enough to emit about 5 % of a blackbody’s spectrum below the step, which lifts its
  emissivity to {{ eps }}. Taking the two steps as the solar absorptivity and the emissivity would
  give 480 K, some 12 K too high. A gray coating would settle at 364 K in the same sunlight, so the
  gray coating is cooler.
