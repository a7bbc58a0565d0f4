title: From a floor to a band of windows
statement: >
  A floor (1) meets a wall along an edge {{ c }} long, and reaches {{ a }} from it. The wall is
  solid (3) up to a height of {{ b_3 }}. Above that, a band of windows (2), {{ b_2 }} tall, runs its
  whole length. Find the view factor from the floor to the windows.
use:
  - perpendicular_rectangles: {b: b_23, F_12: F_1_23}
  - perpendicular_rectangles: {b: b_3, F_12: F_13}
  - superposition
equations:
  - b_23 = b_2 + b_3: The solid wall and the windows together make a rectangle that meets the floor, of height
symbols:
  b_2: height of the windows
  b_3: height of the solid wall
  b_23: height of both together
given:
  c: 6 m
  a: 4 m
  b_3: 1 m
  b_2: 1.5 m
find: [F_12]
discussion: >
  The formula needs a common edge, and the windows have none with the floor. So we take the whole
  wall and subtract the solid part. A small difference of two factors needs more digits in each than
  a chart can give.
