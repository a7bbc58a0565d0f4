title: A shield around a hot pipe, per metre
statement: >
  A long pipe of diameter {{ D_1 }} and emissivity {{ eps_1 }}, at {{ T_1 }}, runs along the axis of
  an evacuated casing of diameter {{ D_2 }} and emissivity {{ eps_2 }}, at {{ T_2 }}. Find the loss
  per metre (a) as it stands and (b) with a thin concentric shield of diameter {{ D_sh }} and
  emissivity {{ eps_sh }}, and (c) the temperature of the shield.
use:
  - concentric_cylinders: {Q_12: Q_bare}
  - cylindrical_shield: {eps_sh1: eps_sh, eps_sh2: eps_sh}
symbols:
  Q_bare: loss without the shield
  Q_12: loss with the shield
  eps_sh: emissivity of the shield
given:
  D_1: 0.10 m
  eps_1: 0.8
  T_1: 650 K
  D_2: 0.25 m
  eps_2: 0.6
  T_2: 320 K
  D_sh: 0.15 m
  eps_sh: 0.08
find:
  Q_bare: W/m
  Q_12: W/m
  T_sh: K
vary:
  T_1: {from: 500 K, to: 800 K, step: 10 K}
  T_2: {from: 290 K, to: 340 K, step: 10 K}
  D_sh: {from: 0.12 m, to: 0.22 m, step: 0.02 m}
  eps_sh: [0.04, 0.05, 0.08, 0.10, 0.15]
require:
  - Q_12 < 0.2*Q_bare
discussion: >
  The shield cuts the loss from {{ Q_bare }} to {{ Q_12 }}. Unlike a flat shield, it does best close
  to the inner surface, where its area is least and its resistances are greatest.
