title: View factors inside a can
statement: >
  A closed cylindrical can has a radius of {{ r }} and a height of {{ L }}. Find the view factors
  (a) from its base (1) to its lid (2), (b) from the base to the side (3), (c) from the side to the
  base and (d) from the side to itself.
use:
  - coaxial_disks: {r_1: r, r_2: r}
equations:
  - A_1 = pi*r^2: The area of the base is
  - A_2 = A_1: The lid is as large as the base
  - A_3 = 2*pi*r*L: The area of the side is
enclosure:
  1: {name: base, is: [flat]}
  2: {name: lid, is: [flat]}
  3: {name: side}
symbols:
  L: height of the can
given:
  r: 0.4 m
  L: 0.6 m
find: [F_12, F_13, F_31, F_33]
vary:
  r: {from: 0.20 m, to: 1.00 m, step: 0.02 m}
  L: {from: 0.20 m, to: 2.00 m, step: 0.02 m}
require:
  - F_12 > 0.05
  - F_12 < 0.7
discussion: >
  One formula gives one factor, and the rules give all the rest. The side is concave, so it sees
  itself: the fraction {{ F_33 }} of what leaves it strikes it again.
