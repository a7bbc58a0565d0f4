title: A small area facing a disk
statement: >
  A small surface (1) faces a disk (2) of diameter {{ D }}. It is parallel to the disk and lies on
  its axis, at the distance {{ L }}. A conical wall (3) joins it to the rim of the disk. Find the
  view factors from the small surface to (a) the disk and (b) the wall.
use: [small_area_to_disk]
equations:
  - F_12 + F_13 = 1: The small surface is flat and does not see itself, so by the summation rule
symbols:
  F_13: view factor from the small surface to the wall
given:
  D: symbolic
  L: symbolic
find: [F_12, F_13]
printed:
  F_12: D^2/(4*L^2 + D^2)
  F_13: 1 - D^2/(4*L^2 + D^2)
discussion: >
  Close to the disk, the small surface sees nothing else and $F_{12}$ tends to 1. Far from it,
  $F_{12}$ tends to $D^2/4L^2$, which is the inverse-square law. The shape of the wall does not
  matter, so long as it closes the space.
