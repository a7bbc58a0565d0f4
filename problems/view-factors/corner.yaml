title: Floor to wall
statement: >
  The floor of a room meets a wall along an edge {{ c }} long. The floor reaches {{ a }} from the
  wall, and the wall is {{ b }} high. Find the view factor from the floor to the wall.
use: [perpendicular_rectangles]
given:
  c: 4 m
  a: 3 m
  b: 2.5 m
find: [F_12]
discussion: >
  Of the radiation that leaves the floor, the fraction {{ F_12 }} strikes this wall. Only the
  proportions of the room matter. However large the wall, the factor cannot pass one half, since the
  wall fills at most half of the floor’s view.
