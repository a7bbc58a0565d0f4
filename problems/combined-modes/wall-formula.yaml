title: A wall that loses heat by convection and radiation
statement: >
  A plane wall of thickness {{ L }} and conductivity {{ k }} has its outer face at {{ T_s }}. That
  face, of emissivity {{ eps }}, loses heat to air at {{ T_inf }}, with the convection coefficient
  {{ h }}, and to large surroundings at {{ T_surr }}. Find expressions for (a) the heat flux through
  the wall and (b) the temperature of its inner face.
use: [conduction, convection, large_surroundings, surface_balance]
given:
  L: symbolic
  k: symbolic
  T_s: symbolic
  eps: symbolic
  T_inf: symbolic
  h: symbolic
  T_surr: symbolic
find: [q_cond, T_in]
discussion: >
  Convection and radiation act in parallel, and the pair is in series with conduction. With the
  outer temperature known, the balance is explicit. With the inner one known instead, it is a
  quartic in $T_s$, which is best solved by iteration.
