title: How hot for a given share of light?
statement: >
  A black filament is to emit the fraction {{ f }} of its radiation at wavelengths below
  {{ lambda }}, the red end of the visible band. Find (a) the temperature that it needs and (b) the
  wavelength at which its emission then peaks.
use: [blackbody_fraction, wien]
given:
  f: 0.15
  lambda: 0.76 µm
find:
  T: K
  lambda_max: µm
discussion: >
  Tungsten melts at about 3700 K, so {{ T }} is near the limit of what a filament can stand. Even
  then the peak is in the infrared.
