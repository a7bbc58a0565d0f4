title: An open cylindrical furnace
statement: >
  A cylindrical furnace has a radius of {{ r }} and a depth of {{ L }}. Its floor (1), of emissivity
  {{ eps_1 }}, is at {{ T_1 }}, and its side (2), of emissivity {{ eps_2 }}, is at {{ T_2 }}. The
  top (3) is open to a large room at {{ T_3 }}. Find the net radiation that leaves (a) the floor,
  (b) the side and (c) the opening.
use:
  - coaxial_disks: {r_1: r, r_2: r, F_12: F_13}
equations:
  - A_1 = pi*r^2: The area of the floor is
  - A_2 = 2*pi*r*L: The area of the side is
  - A_3 = A_1: The opening is as large as the floor
enclosure:
  1: {name: floor, is: [flat]}
  2: {name: side}
  3: {name: opening, is: [flat, black]}
symbols:
  L: depth of the furnace
given:
  r: 0.10 m
  L: 0.25 m
  eps_1: 0.8
  T_1: 1300 K
  eps_2: 0.6
  T_2: 1100 K
  T_3: 300 K
find:
  Q_1: kW
  Q_2: kW
  Q_3: kW
vary:
  L: {from: 0.15 m, to: 0.30 m, step: 0.05 m}
  T_1: {from: 1200 K, to: 1500 K, step: 25 K}
  T_2: {from: 1000 K, to: 1300 K, step: 25 K}
  eps_1: [0.7, 0.8, 0.9]
  eps_2: [0.4, 0.5, 0.6, 0.7]
require:
  - T_1 > T_2
  - Q_2 > 0.2 kW
discussion: >
  Nothing that passes out through the opening comes back, so it acts as a black surface at the
  temperature of the room. Its net rate is negative: it takes all that the heaters in the floor and
  the side supply.
