title: Two large plates of any area
statement: >
  Two large parallel plates, each of area {{ A }}, are held at {{ T_1 }} and {{ T_2 }}. Their
  emissivities are {{ eps_1 }} and {{ eps_2 }}. Find the net rate of radiation from the first to the
  second, in terms of the area.
use: [parallel_plates]
given:
  T_1: 800 K
  T_2: 500 K
  eps_1: 0.2
  eps_2: 0.7
  A: symbolic
find:
  Q_12: W
discussion: >
  The rate is proportional to the area, because every part of one plate sees only the other plate.
  That stops being true when the gap is no longer small beside the plates.
