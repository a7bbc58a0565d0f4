title: A surface that emits less towards the horizon
statement: >
  The directional emissivity of a ceramic is
  $\varepsilon_\theta = \varepsilon_n (1 - b \sin^4\theta)$, where $\theta$ is the angle from the
  normal, $\varepsilon_n = {{ eps_n }}$ and $b = {{ b }}$. Find (a) its hemispherical emissivity and
  (b) its emissive power at {{ T }}.
use: [emissive_power]
equations:
  - eps = 2*integral(eps_n*(1 - b*sin(theta)^4)*cos(theta)*sin(theta), theta, 0, pi/2): The hemispherical emissivity is the directional one, weighted by projected area and solid angle
symbols:
  eps_n: normal emissivity
  b: fall in emissivity at the horizon
given:
  eps_n: 0.9
  b: 0.2
  T: 700 K
find:
  eps:
  E: W/m^2
discussion: >
  The integral comes to $\varepsilon_n(1 - b/3)$. Directions near the horizon carry little weight,
  which is why the normal emissivity of a non-metal is a fair estimate of the hemispherical one.
