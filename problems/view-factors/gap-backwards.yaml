title: The spacing that gives a view factor
statement: >
  Two panels, each {{ a }} by {{ b }}, are parallel and directly opposite each other. How far apart
  must they be for the view factor between them to be {{ F_12 }}?
use: [parallel_rectangles]
given:
  a: 2 m
  b: 3 m
  F_12: 0.3
find:
  L: m
discussion: >
  The view factor falls steadily from 1, when the panels touch, towards 0 as they part, so only one
  spacing fits. Any gap narrower than {{ L }} gives a larger factor.
