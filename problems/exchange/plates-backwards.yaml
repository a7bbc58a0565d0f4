title: Which temperature, or which finish, gives this flux?
statement: >
  A large plate at {{ T_2 }}, of emissivity {{ eps_2 }}, is to receive a net flux of {{ q_12 }} from
  a hotter plate parallel to it. The designer may choose either the temperature or the finish of the
  hotter plate.
use: [parallel_plates]
given:
  T_2: 500 K
  eps_2: 0.7
  q_12: 2 kW/m^2
cases:
  temperature:
    statement: Its emissivity is {{ eps_1 }}. How hot must it be?
    given: {eps_1: 0.2}
    find: {T_1: °C}
  finish:
    statement: It is at {{ T_1 }}. What emissivity must it have?
    given: {T_1: 800 K}
    find: [eps_1]
discussion: >
  One equation answers both questions. Any flux can be reached by raising the temperature, but the
  finish has a limit: no emissivity can exceed 1.
