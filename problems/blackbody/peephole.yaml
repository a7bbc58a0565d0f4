title: Loss through the peephole of a furnace, in US units
statement: >
  A large furnace at {{ T_s }} has a round peephole of diameter {{ D }}, which opens on a room at
  {{ T_surr }}. A small opening in a large cavity radiates as a black surface, of emissivity
  {{ eps }}. Find (a) the net loss through the hole and (b) the wavelength at which the radiation
  from the furnace peaks.
use:
  - disk_area
  - large_surroundings
  - wien: {T: T_s}
symbols:
  T_s: temperature of the furnace
given:
  T_s: 2200 °F
  D: 3 in
  T_surr: 80 °F
  eps: 1
find:
  Q_rad: Btu/h
  lambda_max: µm
vary:
  T_s: {from: 1500 °F, to: 2800 °F, step: 25 °F}
  D: {from: 1 in, to: 6 in, step: 0.5 in}
  T_surr: {from: 60 °F, to: 100 °F, step: 5 °F}
require:
  - Q_rad > 500 Btu/h
discussion: >
  A ray that enters the hole is reflected so many times that it is all but sure to be absorbed, so
  the lining of the furnace does not matter. The room hardly matters either: it sends back less than
  a hundredth of what comes out.
