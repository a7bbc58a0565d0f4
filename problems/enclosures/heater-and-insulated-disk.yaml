title: A heater facing an insulated disk in a large room
statement: >
  A disk-shaped heater (1) of radius {{ r_1 }} and emissivity {{ eps_1 }} is at {{ T_1 }}. It faces
  a coaxial disk (2) of radius {{ r_2 }}, {{ L }} away. Both are insulated behind, and stand in a
  large room (3) at {{ T_3 }}. Find (a) the view factor from the heater to the disk, (b) the power
  of the heater, and (c) the temperature of the disk.
assumptions:
  - Convection is negligible.
use: [coaxial_disks]
equations:
  - A_1 = pi*r_1^2: The area of the heater is
  - A_2 = pi*r_2^2: The area of the insulated disk is
enclosure:
  1: {name: heater, is: [flat]}
  2: {name: insulated disk, is: [flat, reradiating]}
  3: {name: room, is: [large]}
given:
  r_1: 15 cm
  r_2: 30 cm
  L: 20 cm
  T_1: 900 K
  eps_1: 0.75
  T_3: 20 °C
find:
  F_12:
  Q_1: W
  T_2: K
discussion: >
  The insulated disk sends back out all that it receives, so its emissivity is not needed, and all
  {{ Q_1 }} ends in the room. The disk settles between the temperatures of the heater and the room.
