title: Visible share of a filament’s output
statement: >
  The filament of a lamp radiates as a blackbody at {{ T }}. Find (a) the fraction of its emission
  that is visible, between {{ lambda_1 }} and {{ lambda_2 }}, and (b) the wavelength at which its
  emission peaks.
use: [band_fraction, wien]
given:
  T: 2500 K
  lambda_1: 0.40 µm
  lambda_2: 0.76 µm
find:
  f_12:
  lambda_max: µm
printed:
  f_12: 0.0527135
  lambda_max: 1.16 µm
vary:
  T: {from: 2200 K, to: 3200 K, step: 10 K}
  lambda_1: [0.38 µm, 0.39 µm, 0.40 µm, 0.41 µm]
  lambda_2: {from: 0.70 µm, to: 0.78 µm, step: 0.01 µm}
require:
  - lambda_max > lambda_2
discussion: >
  The peak is in the infrared, and only the short-wavelength tail of the spectrum is light. An
  incandescent lamp is mostly a heater. A hotter filament gives more light for each watt, but it
  evaporates sooner.
