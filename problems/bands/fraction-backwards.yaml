title: The wavelength below which a given share of the emission lies
statement: >
  A blackbody is at {{ T }}. Below what wavelength does it emit the fraction {{ f }} of its
  radiation?
use: [blackbody_fraction]
given:
  T: 1200 K
  f: 0.3333
find:
  lambda: µm
discussion: >
  The fraction fixes the product $\lambda T$, not the wavelength itself. At twice the absolute
  temperature, the same share of the emission would lie below half this wavelength.
