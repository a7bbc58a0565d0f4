title: Absorbed, reflected and transmitted
statement: >
  A tinted pane receives an irradiation of {{ G }}. It reflects {{ G_ref }} and absorbs {{ G_abs }}.
  Find its (a) reflectivity, (b) absorptivity and (c) transmissivity, and (d) the flux that passes
  through it.
use: [reflectivity, absorptivity, property_sum, transmissivity]
given:
  G: 800 W/m^2
  G_ref: 70 W/m^2
  G_abs: 260 W/m^2
find:
  rho:
  alpha:
  tau:
  G_tr: W/m^2
vary:
  G: {from: 500 W/m^2, to: 1000 W/m^2, step: 25 W/m^2}
  G_ref: {from: 40 W/m^2, to: 120 W/m^2, step: 10 W/m^2}
  G_abs: {from: 100 W/m^2, to: 350 W/m^2, step: 10 W/m^2}
require:
  - tau > 0.3
discussion: >
  The three shares make up the whole, so two measurements fix them all. What the pane absorbs warms
  it, and part of that heat reaches the room as well.
