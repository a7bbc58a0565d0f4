title: View factor between concentric spheres
statement: >
  A sphere of diameter {{ D_1 }} lies inside a concentric sphere of diameter {{ D_2 }}. All the
  radiation that leaves the inner sphere strikes the outer one, so $F_{12} = {{ F_12 }}$. Find the
  view factor from the outer sphere to the inner one.
use:
  - sphere_area: {A: A_1, D: D_1}
  - sphere_area: {A: A_2, D: D_2}
  - reciprocity
symbols:
  D_1: diameter of the inner sphere
  D_2: diameter of the outer sphere
given:
  F_12: 1
  D_1: symbolic
  D_2: symbolic
find: [F_21]
printed:
  F_21: D_1/D_2
errata:
  F_21: The ratio must be squared; as printed, it holds for long cylinders.
discussion: >
  The factor is the ratio of the areas, and so the square of the ratio of the diameters. The rest of
  what leaves the outer sphere strikes the outer sphere itself.
