title: Which of two roof coatings is cooler?
statement: >
  A roof, insulated underneath, receives {{ G_solar }} of sunlight and loses heat only by emission.
  Two coatings are on offer. Nearly all sunlight lies below 4 µm and nearly all the roof’s emission
  above it, so the spectral absorptivity below 4 µm serves as the solar absorptivity, and that above
  as the emissivity. Find the temperature of the roof with each coating. Which is cooler?
use: [solar_equilibrium]
given:
  G_solar: 1000 W/m^2
find:
  T_s: K
cases:
  A:
    statement: The spectral absorptivity is {{ alpha_s }} below 4 µm and {{ eps }} above it.
    given: {alpha_s: 0.8, eps: 0.8}
  B:
    statement: The spectral absorptivity is {{ alpha_s }} below 4 µm and {{ eps }} above it.
    given: {alpha_s: 0.6, eps: 0.2}
discussion: >
  The temperature depends on the coating only through the ratio $\alpha_s/\varepsilon$, which is 1
  for A and 3 for B. Coating B absorbs less sunlight, but it is so poor an emitter that it must run
  much hotter to shed what it does absorb. **Coating A is cooler.**
