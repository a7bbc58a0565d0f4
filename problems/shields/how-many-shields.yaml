title: How many shields?
statement: >
  Two large parallel plates, at {{ T_1 }} and {{ T_2 }}, have emissivities of {{ eps_1 }} and
  {{ eps_2 }}. How many foils, of emissivity {{ eps_sh }} on both faces, bring the net flux down to
  {{ q_12 }}?
use:
  - radiation_shields: {eps_sh1: eps_sh, eps_sh2: eps_sh}
symbols:
  eps_sh: emissivity of the foils
given:
  T_1: 600 K
  T_2: 300 K
  eps_1: 0.8
  eps_2: 0.8
  eps_sh: 0.05
  q_12: 40 W/m^2
find: [N]
discussion: >
  Foils come in whole numbers, so a fraction is rounded up. Each adds the same resistance, and the
  flux falls roughly as $1/N$: the first foil does by far the most.
