title: Emission in a detector’s band, from the table
statement: >
  An infrared detector responds between {{ lambda_1 }} and {{ lambda_2 }}. It looks at a black
  surface at {{ T }}. Using the table of blackbody fractions, find (a) the fraction of the emission
  that lies in this band and (b) the flux emitted in it.
use: [band_power]
fractions: table
given:
  lambda_1: 3 µm
  lambda_2: 5 µm
  T: 750 K
find:
  f_12:
  E_band: W/m^2
vary:
  T: {from: 600 K, to: 1400 K, step: 10 K}
  lambda_1: {from: 2.0 µm, to: 3.5 µm, step: 0.25 µm}
  lambda_2: {from: 4.0 µm, to: 6.0 µm, step: 0.25 µm}
require:
  - f_12 > 0.1
discussion: >
  The detector is blind to all but the fraction {{ f_12 }} of the emission. Linear interpolation in
  the table is good enough here. It is poorest at small $\lambda T$, where the fraction curves
  steeply upwards.
