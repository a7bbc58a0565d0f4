title: Emissivity from a table of temperatures
statement: >
  A sphere of {{ eps_T }}, {{ D }} in diameter, is held at {{ T }} in a large vacuum chamber whose
  walls are at {{ T_surr }}. Find (a) its emissivity and (b) the power needed to keep it hot.
use:
  - tabulated_emissivity
  - sphere_area
  - large_surroundings: {T_s: T}
given:
  eps_T: oxidised copper
  D: 8 cm
  T: 850 K
  T_surr: 300 K
find:
  eps:
  Q_rad: W
vary:
  D: {from: 4 cm, to: 15 cm, step: 1 cm}
  T: {from: 610 K, to: 990 K, step: 10 K}
  T_surr: {from: 280 K, to: 320 K, step: 5 K}
require:
  - Q_rad > 50 W
discussion: >
  The emissivity of oxidised copper rises with temperature, so the loss grows even faster than
  $T^4$. Polished copper would lose less than a tenth as much.
