title: Heating a plate in a vacuum furnace
statement: >
  A steel plate {{ w }} thick, at {{ T_i }}, is hung in a large vacuum furnace whose walls are at
  {{ T_surr }}. Its density is {{ rho }}, its specific heat {{ c }} and its emissivity {{ eps }}.
  How long does it take to reach {{ T_f }}?
use: [radiative_time]
equations:
  - L_c = w/2: Both faces are heated, so the volume over the area is half the thickness
symbols:
  w: thickness of the plate
given:
  w: 6 mm
  T_i: 300 K
  T_surr: 1200 K
  rho: 7900 kg/m^3
  c: 560 J/kg·K
  eps: 0.4
  T_f: 1100 K
find:
  t: min
discussion: >
  The plate warms at an almost steady rate while its own emission is small, and slows as it nears
  the temperature of the walls, which it never quite reaches. The time is inversely proportional to
  the emissivity.
