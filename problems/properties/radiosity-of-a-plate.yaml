title: What leaves an irradiated plate
statement: >
  An opaque gray plate of area {{ A }} and emissivity {{ eps }} is at {{ T }}, and receives an
  irradiation of {{ G }}. Find (a) its radiosity and (b) the net rate of radiation that leaves it.
use: [gray_radiosity, net_radiation]
given:
  A: 0.5 m^2
  eps: 0.6
  T: 550 K
  G: 2000 W/m^2
find:
  J: W/m^2
  Q: W
vary:
  A: [0.2 m^2, 0.5 m^2, 0.8 m^2, 1.5 m^2]
  eps: {from: 0.2, to: 0.9, step: 0.1}
  T: {from: 450 K, to: 800 K, step: 25 K}
  G: {from: 1000 W/m^2, to: 3000 W/m^2, step: 250 W/m^2}
require:
  - Q > 100 W
discussion: >
  A radiometer aimed at the plate sees the radiosity, and cannot tell emission from reflection. The
  radiosity of a gray surface always lies between its irradiation and the emissive power of a
  blackbody at its temperature.
