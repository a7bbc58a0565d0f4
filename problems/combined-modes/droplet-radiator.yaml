title: A droplet cooling in space
statement: >
  A spacecraft sheds heat by spraying droplets of oil, of diameter {{ D }}, across empty space and
  catching them again. The oil has a density of {{ rho }}, a specific heat of {{ c }} and an
  emissivity of {{ eps }}. A droplet leaves at {{ T_i }}. How hot is it after a flight of {{ t }}?
use: [cooling_in_space]
equations:
  - L_c = D/6: The volume of a sphere over its area is
given:
  D: 0.4 mm
  rho: 900 kg/m^3
  c: 1800 J/kg·K
  eps: 0.9
  T_i: 480 K
  t: 8 s
find:
  T_f: K
discussion: >
  Small droplets have a great area for their mass, so they cool in seconds and need no heavy panel.
  In a dense spray they would also see one another, and cool more slowly.
