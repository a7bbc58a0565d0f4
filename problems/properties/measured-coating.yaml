title: A solar coating with a measured spectrum
statement: >
  The spectral emissivity of an opaque, diffuse coating has been measured, and is
  {{ eps_lambda }}. Take it to be linear between these points. The coating is at {{ T }}, and the sun is a blackbody at {{ T_source }}. Find (a) the solar
  absorptivity, (b) the total emissivity and (c) their ratio.
use:
  - total_absorptivity: {alpha: alpha_s, alpha_lambda: eps_lambda}
  - total_emissivity
  - selectivity
symbols:
  alpha_s: solar absorptivity
given:
  # An invented spectrum, typical of a selective black coating.
  eps_lambda: measured-coating.csv
  T: 400 K
  T_source: 5800 K
find: [alpha_s, eps, s]
discussion: >
  At each wavelength the absorptivity equals the emissivity. The totals differ because they are
  weighted by different spectra: the sun’s lies where the coating is dark, and the coating’s own
  where it is shiny.
