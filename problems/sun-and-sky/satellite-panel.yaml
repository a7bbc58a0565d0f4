title: Three finishes for a panel in orbit
statement: >
  A panel on a satellite is insulated behind and sees only the sun and empty space. The solar
  constant is {{ S }}, the correction for the earth’s distance from the sun is {{ f }}, and the rays
  arrive at {{ theta }} from the normal. Find the temperature of the panel with each of three
  finishes.
use: [orbital_irradiation, solar_equilibrium]
given:
  S: 1361 W/m^2
  f: 1.03
  theta: 25°
find:
  T_s: K
cases:
  white paint:
    statement: The solar absorptivity is {{ alpha_s }} and the emissivity is {{ eps }}.
    given: {alpha_s: white paint, eps: white paint}
  black paint:
    statement: The solar absorptivity is {{ alpha_s }} and the emissivity is {{ eps }}.
    given: {alpha_s: black paint, eps: black paint}
  polished aluminium:
    statement: The solar absorptivity is {{ alpha_s }} and the emissivity is {{ eps }}.
    given: {alpha_s: polished aluminium, eps: polished aluminium}
discussion: >
  The polished metal absorbs the least sunlight and yet runs hottest, because it emits less still.
  White paint reflects sunlight but is nearly black in the infrared, so it is the finish for a
  radiator.
