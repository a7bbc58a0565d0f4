title: A two-sided shield in front of a heater
statement: >
  A square heater (1) of side {{ a }} and emissivity {{ eps_1 }} is at {{ T_1 }}, and is insulated
  behind. A thin sheet of the same size hangs parallel to it, {{ L }} away. The face towards the
  heater (2) has an emissivity of {{ eps_2 }}, and the other face (3) one of {{ eps_3 }}. They stand
  in a large room (4) at {{ T_4 }}. Find (a) the net radiation from the heater and (b) the
  temperature of the sheet.
assumptions:
  - Convection is negligible.
use:
  - parallel_rectangles: {b: a}
equations:
  - A_1 = a^2: The heater is square, so its area is
  - A_2 = A_1: The sheet is as large as the heater
enclosure:
  1: {name: heater, is: [flat]}
  2: {name: front of the sheet, is: [flat], back: 3}
  3: {name: back of the sheet, is: [flat], sees: [4]}
  4: {name: room, is: [large]}
given:
  a: 1 m
  L: 0.25 m
  T_1: 800 K
  eps_1: 0.9
  eps_2: 0.1
  eps_3: 0.8
  T_4: 300 K
find:
  Q_1: kW
  T_2: K
discussion: >
  The two faces are two surfaces of the network that share one temperature, and what one gains the
  other loses. Shiny in front and dull behind, the sheet stays at {{ T_2 }}. Most of the heater’s
  output escapes through the gap around the edges.
