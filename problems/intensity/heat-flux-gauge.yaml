title: How far away to put a detector
statement: >
  A small diffuse surface of area {{ A_1 }} and emissivity {{ eps }} is at {{ T }}. A detector of
  area {{ A_2 }} lies in a direction {{ theta_1 }} from its normal, and is tilted {{ theta_2 }} from
  the line that joins them. The detector must receive {{ Q_12 }} of the emitted radiation. Find
  (a) the intensity of the emission and (b) the distance at which to put the detector.
use: [emissive_power, diffuse_emission, small_surface_exchange]
given:
  A_1: 2 cm^2
  eps: 0.8
  T: 1000 K
  A_2: 1 cm^2
  theta_1: 30°
  theta_2: 20°
  Q_12: 0.5 mW
find:
  I: W/m^2·sr
  r: m
vary:
  T: {from: 800 K, to: 1400 K, step: 25 K}
  eps: {from: 0.5, to: 0.9, step: 0.1}
  theta_1: {from: 10°, to: 60°, step: 5°}
  Q_12: [0.2 mW, 0.4 mW, 0.5 mW, 0.8 mW, 1 mW]
require:
  - r > 0.3 m
discussion: >
  At {{ r }} both surfaces are small beside the distance, as the method needs. The signal falls with
  the square of the distance, so its relative error is twice that made in placing the detector.
