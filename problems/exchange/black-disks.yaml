title: Two black disks
statement: >
  Two black disks, of radii {{ r_1 }} and {{ r_2 }}, face each other on a common axis, {{ L }}
  apart. They are at {{ T_1 }} and {{ T_2 }}. Find (a) the view factor and (b) the net radiation
  from the first to the second.
use: [coaxial_disks, black_exchange]
equations:
  - A_1 = pi*r_1^2: The area of the first disk is
given:
  r_1: 0.20 m
  r_2: 0.30 m
  L: 0.25 m
  T_1: 700 °C
  T_2: 200 °C
find:
  F_12:
  Q_12: kW
vary:
  r_1: [0.10 m, 0.15 m, 0.20 m, 0.25 m]
  r_2: [0.20 m, 0.30 m, 0.40 m, 0.50 m]
  L: {from: 0.15 m, to: 0.50 m, step: 0.05 m}
  T_1: {from: 500 °C, to: 900 °C, step: 50 °C}
  T_2: {from: 100 °C, to: 300 °C, step: 50 °C}
require:
  - F_12 > 0.15
discussion: >
  This is the exchange between the two disks alone. The first disk sends only the fraction
  {{ F_12 }} of its emission to the second, and its whole loss depends on what surrounds them too.
