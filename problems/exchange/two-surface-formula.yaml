title: A convex body in an enclosure
statement: >
  A convex body of area {{ A_1 }} and emissivity {{ eps_1 }}, at {{ T_1 }}, lies inside a shell of
  area {{ A_2 }} and emissivity {{ eps_2 }}, at {{ T_2 }}. Find an expression for the net radiation
  that leaves the body.
enclosure:
  1: {name: body, is: [convex]}
  2: {name: shell}
given:
  A_1: symbolic
  eps_1: symbolic
  T_1: symbolic
  A_2: symbolic
  eps_2: symbolic
  T_2: symbolic
find: [Q_1]
discussion: >
  Three resistances stand in series. With equal areas the result is that for parallel plates. As the
  shell grows, its surface resistance vanishes and its emissivity ceases to matter, which leaves
  $\varepsilon_1 A_1 \sigma (T_1^4 - T_2^4)$.
