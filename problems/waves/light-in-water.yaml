title: Light that passes into water
statement: >
  Light whose wavelength in a vacuum is {{ lambda_0 }} enters water, of refractive index {{ n }}.
  Find (a) its frequency, and (b) its speed and (c) its wavelength in the water.
use:
  - wavelength: {lambda: lambda_0}
  - wavelength_in_medium
symbols:
  lambda_0: wavelength in a vacuum
given:
  lambda_0: 550 nm
  n: 1.33
find:
  nu: Hz
  c: m/s
  lambda: nm
discussion: >
  The source sets the frequency, and no medium changes it. The wave slows down and shortens in the
  same proportion, while the energy of each photon stays as it was.
