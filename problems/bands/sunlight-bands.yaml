title: Ultraviolet, visible and infrared in sunlight
statement: >
  The sun radiates as a blackbody at {{ T }}. What fractions of its emission are (a) ultraviolet,
  (b) visible and (c) infrared?
use: [ultraviolet_fraction, visible_fraction, infrared_fraction]
given:
  T: 5800 K
find: [f_UV, f_vis, f_IR]
discussion: >
  The narrow visible band holds nearly as much as the whole infrared. These shares hold above the
  atmosphere; at the ground, ozone has removed much of the ultraviolet.
