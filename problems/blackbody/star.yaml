title: The temperature and size of a star
statement: >
  The spectrum of a star peaks at {{ lambda_max }}, and the star radiates {{ P }} in all. Treating
  it as a black sphere, find (a) its surface temperature, (b) its emissive power and (c) its
  diameter.
use: [wien, stefan_boltzmann, sphere_area]
equations:
  - P = E_b*A: The star radiates from its whole surface
symbols:
  P: power radiated
given:
  lambda_max: 0.80 µm
  P: 4e28 W
find:
  T: K
  E_b: MW/m^2
  D: km
vary:
  lambda_max: {from: 0.30 µm, to: 0.95 µm, step: 0.01 µm}
  P: {from: 1e27 W, to: 6e28 W, step: 1e27 W}
require:
  - D > 2e6 km
discussion: >
  The colour of a star gives its temperature, and its brightness then gives its size, though no
  telescope may show it as more than a point. At {{ D }} across, this one is larger than the sun.
