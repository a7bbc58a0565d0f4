title: Four finishes in the sun
statement: >
  A surface at {{ T_s }} receives {{ G_D }} of direct sunlight, at {{ theta }} from its normal, and
  {{ G_d }} of diffuse sunlight. The effective temperature of the sky is {{ T_sky }}. Find the net
  radiation that the surface gains with each of four finishes.
use: [solar_irradiation, net_solar_gain]
given:
  G_D: 400 W/m^2
  G_d: 300 W/m^2
  theta: 20°
  T_s: 320 K
  T_sky: 260 K
find:
  q_net: W/m^2
cases:
  gray absorber:
    statement: The solar absorptivity is {{ alpha_s }} and the emissivity is {{ eps }}.
    given: {alpha_s: 0.9, eps: 0.9}
    printed: {q_net: 307 W/m^2}
  gray reflector:
    statement: The solar absorptivity is {{ alpha_s }} and the emissivity is {{ eps }}.
    given: {alpha_s: 0.1, eps: 0.1}
    printed: {q_net: 34 W/m^2}
  selective absorber:
    statement: The solar absorptivity is {{ alpha_s }} and the emissivity is {{ eps }}.
    given: {alpha_s: 0.9, eps: 0.1}
    printed: {q_net: 575 W/m^2}
  selective reflector:
    statement: The solar absorptivity is {{ alpha_s }} and the emissivity is {{ eps }}.
    given: {alpha_s: 0.1, eps: 0.9}
    printed: {q_net: -234 W/m^2}
discussion: >
  The selective absorber gains the most, because it takes in sunlight and emits little: it is the
  finish for a solar collector. The selective reflector loses heat even in sunshine, which is why
  roofs and refrigerated vans are painted white.
