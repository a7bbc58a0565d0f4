title: The wave and the photon of a microwave oven
statement: >
  A microwave oven works at a frequency of {{ nu }}. Find (a) the wavelength of its radiation in a
  vacuum and (b) the energy of one photon.
use: [wavelength, photon_energy]
given:
  nu: 2.45 GHz
find:
  lambda: cm
  e: J
discussion: >
  Thermal radiation lies between about 0.1 and 100 µm, so this wave is far longer, and its photons
  far weaker, than any that matter in heat transfer between surfaces. The oven heats by sheer number
  of photons.
