title: Crossed strings between offset strips
statement: >
  Two long parallel strips, of widths {{ w_1 }} and {{ w_2 }}, lie in planes {{ L }} apart. The left
  edge of the second is {{ x }} to the right of the left edge of the first. Find the view factor
  from the first to the second.
use: [crossed_strings]
equations:
  - d_1 = sqrt((x + w_2)^2 + L^2): The crossed strings join opposite edges, and by Pythagoras their lengths are
  - d_2 = sqrt((w_1 - x)^2 + L^2): The crossed strings join opposite edges, and by Pythagoras their lengths are
  - s_1 = sqrt(x^2 + L^2): The uncrossed strings join left to left and right to right
  - s_2 = sqrt((x + w_2 - w_1)^2 + L^2): The uncrossed strings join left to left and right to right
symbols:
  w_2: width of the second strip
  L: distance between the planes
  x: offset of the left edges
given:
  w_1: 0.8 m
  w_2: 0.6 m
  L: 0.5 m
  x: 0.4 m
find: [F_12]
vary:
  w_1: {from: 0.5 m, to: 1.2 m, step: 0.1 m}
  w_2: {from: 0.4 m, to: 1.2 m, step: 0.1 m}
  L: {from: 0.3 m, to: 1.0 m, step: 0.1 m}
  x: {from: 0.1 m, to: 0.8 m, step: 0.1 m}
require:
  - F_12 > 0.1
discussion: >
  The rule is exact for surfaces that are long in one direction, and needs only four lengths. It
  holds for curved surfaces too, if the strings are pulled tight around whatever stands in their
  way.
