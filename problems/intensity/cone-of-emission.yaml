title: Emission into a range of directions
statement: >
  A diffuse surface of emissivity {{ eps }} is at {{ T }}. Find (a) the share of its emission that
  leaves between {{ theta_1 }} and {{ theta_2 }} from the normal and (b) the flux in those
  directions.
use: [emissive_power, zenith_band]
given:
  eps: 0.7
  T: 900 K
  theta_1: 30°
  theta_2: 60°
find:
  f_theta:
  E_theta: kW/m^2
vary:
  eps: {from: 0.3, to: 0.9, step: 0.1}
  T: {from: 600 K, to: 1200 K, step: 50 K}
  theta_1: {from: 10°, to: 45°, step: 5°}
  theta_2: {from: 40°, to: 80°, step: 5°}
require:
  - theta_2 > theta_1
  - f_theta > 0.2
discussion: >
  The share depends on the angles alone. For each degree of angle, a diffuse surface emits most
  midway between the normal and the horizon: near the one there is little solid angle, and near the
  other little projected area.
