title: Three finishes for a panel in orbit
statement: >
  A panel on a satellite is insulated behind and sees only the sun and empty space. The solar
  constant is {{ S }}, the correction for the earth’s distance from the sun is {{ f }}, and the rays
  arrive at {{ theta }} from the normal. Find the temperature of the panel when it is finished in
  white paint, in black paint and in polished aluminium.
use: [orbital_irradiation, solar_equilibrium]
given:
  S: 1361 W/m^2
  f: 1.03
  theta: 25°
find:
  T_s: K
cases:
  white paint:
    statement: Take the solar absorptivity of {{ alpha_s }} and the emissivity of {{ eps }} from the table of materials.
    given: {alpha_s: white paint, eps: white paint}
  black paint:
    statement: Take the solar absorptivity of {{ alpha_s }} and the emissivity of {{ eps }} from the table of materials.
    given: {alpha_s: black paint, eps: black paint}
  polished aluminium:
    statement: Take the solar absorptivity of {{ alpha_s }} and the emissivity of {{ eps }} from the table of materials.
    given: {alpha_s: polished aluminium, eps: polished aluminium}
discussion: >
  The polished metal absorbs the least sunlight and yet runs hottest, because it emits less still.
  White paint reflects sunlight but is nearly black in the infrared, so it is the finish for a
  radiator.
