title: Surface with a stepped spectrum
statement: >
  An opaque, diffuse surface is at {{ T }}. Its spectral emissivity is {{ eps_lambda }}. Find
  (a) its total emissivity and (b) its emissive power.
use: [total_emissivity, emissive_power]
given:
  T: 800 K
  eps_lambda: {edges: [3 µm, 7 µm], values: [0.3, 0.8, 0.1]}
find:
  eps:
  E: W/m^2
printed:
  eps: 0.521
  E: 12100 W/m^2
discussion: >
  Each band counts in proportion to the share of blackbody emission that falls in it. Those shares
  shift with temperature, so the total emissivity changes with temperature even though the spectrum
  of the surface does not.
