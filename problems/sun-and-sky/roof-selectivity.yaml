title: Choosing a roof coating by its selectivity
statement: >
  Two opaque, diffuse roof coatings are on offer. Take the spectral absorptivity below 4 µm, where
  nearly all sunlight lies, as the solar absorptivity, and that above 4 µm as the emissivity. Find
  the ratio of the two for each coating. Which keeps the roof cooler in summer?
use: [selectivity]
find: [s]
cases:
  A:
    statement: The spectral absorptivity is {{ alpha_s }} below 4 µm and {{ eps }} above it.
    given: {alpha_s: 0.8, eps: 0.8}
    printed: {s: 1}
  B:
    statement: The spectral absorptivity is {{ alpha_s }} below 4 µm and {{ eps }} above it.
    given: {alpha_s: 0.6, eps: 0.2}
    printed: {s: 3}
discussion: >
  A roof that sheds heat only by emission settles at an absolute temperature proportional to
  $(\alpha_s/\varepsilon)^{1/4}$, so the smaller ratio wins in summer, however strong the sun.
  Coating B would be the choice for winter. **Coating A is cooler.**
