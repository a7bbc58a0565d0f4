title: Emission and peak of a blackbody
statement: >
  A black surface is at {{ T }}. Find (a) the flux that it emits and (b) the wavelength at which its
  emission is strongest.
use: [stefan_boltzmann, wien]
given:
  T: 500 K
find:
  E_b: W/m^2
  lambda_max: µm
printed:
  E_b: 354.75 W/m^2
  lambda_max: 5.796 µm
errata:
  E_b: The printed flux is about ten times too small.
discussion: >
  The peak, at {{ lambda_max }}, lies far into the infrared: the surface can be felt from a distance
  but not seen in the dark. Doubling its absolute temperature would halve that wavelength and
  multiply the flux by 16.
