title: True temperature from a pyrometer’s reading
statement: >
  An optical pyrometer, calibrated on a blackbody, works at a wavelength of {{ lambda }}. Aimed at a
  steel billet, it reads {{ T_b }}. The emissivity of the billet at that wavelength is {{ eps }}.
  Find the true temperature of the billet.
assumptions:
  - The radiation that the billet reflects is negligible.
use:
  - planck: {T: T_b, E_blambda: E_lambda, why: "The pyrometer reads the temperature of a blackbody that would look as bright, so by Planck’s law the billet emits"}
  - planck
equations:
  - E_lambda = eps*E_blambda: The billet emits only a fraction of what a blackbody would at its true temperature
symbols:
  T_b: temperature that the pyrometer reads
  T: true temperature
  E_lambda: spectral emissive power of the billet
  eps: {name: spectral emissivity, latex: '\varepsilon_\lambda'}
given:
  lambda: 0.65 µm
  T_b: 1400 K
  eps: 0.4
find:
  T: K
vary:
  T_b: {from: 1100 K, to: 1700 K, step: 10 K}
  eps: {from: 0.30, to: 0.85, step: 0.01}
require:
  - T > T_b
discussion: >
  The billet is at {{ T }}, hotter than it looks. The error is modest, for so large a shortfall in
  brightness, because emission at short wavelengths rises very steeply with temperature. That is why
  pyrometers work there.
