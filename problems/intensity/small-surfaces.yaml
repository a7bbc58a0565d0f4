title: Radiation from one small surface to another
statement: >
  A small black surface of area {{ A_1 }} is at {{ T }}. A second surface, of area {{ A_2 }}, lies
  {{ r }} away, in a direction {{ theta_1 }} from the normal of the first. Its own normal makes an
  angle of {{ theta_2 }} with the line that joins them. Find (a) the solid angle that the second
  surface subtends at the first, (b) the intensity of the emission, and (c) the power that strikes
  the second surface.
use:
  - blackbody_intensity: {I_b: I}
  - small_surface_exchange
given:
  A_1: 3 cm^2
  T: 600 K
  A_2: 5 cm^2
  r: 75 cm
  theta_1: 55°
  theta_2: 40°
find:
  omega: sr
  I: W/m^2·sr
  Q_12: W
printed:
  omega: 6.81e-4 sr
  I: 2339 W/m^2·sr
  Q_12: 2.74e-4 W
discussion: >
  The intensity of a black surface is the same in every direction. The two cosines enter because
  each surface, seen from the other, is foreshortened. Doubling the distance would leave the
  intensity as it is, and divide the solid angle and the power by four.
