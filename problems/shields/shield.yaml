title: A foil between two plates
statement: >
  Two large parallel plates are at {{ T_1 }} and {{ T_2 }}, and their emissivities are {{ eps_1 }}
  and {{ eps_2 }}. A thin foil, of emissivity {{ eps_sh }} on both faces, is hung between them. Find
  (a) the net flux from plate to plate and (b) the temperature of the foil.
assumptions:
  - Conditions are steady, so the same flux crosses both gaps.
use:
  - parallel_plates: {T_2: T_sh, eps_2: eps_sh}
  - parallel_plates: {T_1: T_sh, eps_1: eps_sh}
symbols:
  T_1: temperature of the hot plate
  T_2: temperature of the cold plate
  T_sh: temperature of the foil
  eps_1: emissivity of the hot plate
  eps_2: emissivity of the cold plate
  eps_sh: emissivity of the foil
given:
  T_1: 800 K
  T_2: 500 K
  eps_1: 0.2
  eps_2: 0.7
  eps_sh: 0.1
find:
  q_12: W/m^2
  T_sh: K
vary:
  T_1: {from: 650 K, to: 1000 K, step: 25 K}
  T_2: {from: 300 K, to: 500 K, step: 25 K}
  eps_1: {from: 0.2, to: 0.8, step: 0.1}
  eps_sh: [0.04, 0.05, 0.08, 0.1, 0.15]
require:
  - q_12 > 200 W/m^2
discussion: >
  The foil neither supplies nor removes heat. It adds two surface resistances and one space
  resistance to the path, and the lower its emissivity, the larger they are in sum. Where it hangs
  in the gap makes no difference.
