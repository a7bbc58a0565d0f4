title: Absorptivity under a lamp of known spectrum
statement: >
  An opaque plate is under a lamp whose spectral irradiation is {{ G_lambda }}, with straight lines
  between these points. The spectral
  absorptivity of the plate is {{ alpha_lambda }}. Find (a) the total irradiation, (b) the total
  absorptivity and (c) the flux absorbed.
use: [total_irradiation, weighted_absorptivity, absorptivity]
given:
  G_lambda:
    points: [1 µm, 3 µm, 6 µm, 10 µm]
    values: [0 W/m^2·µm, 600 W/m^2·µm, 600 W/m^2·µm, 0 W/m^2·µm]
  alpha_lambda: {edges: [3 µm, 6 µm], values: [0.2, 0.5, 0.9]}
find:
  G: W/m^2
  alpha:
  G_abs: W/m^2
discussion: >
  The total absorptivity belongs to the plate and the lamp together. Under a hotter lamp, with more
  of its output at short wavelengths, the same plate would absorb a smaller share.
