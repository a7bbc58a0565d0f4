title: Why a greenhouse is warm
statement: >
  The spectral transmissivity of a glass is {{ tau_lambda }}. It admits sunlight of {{ G_solar }},
  from a blackbody at {{ T_source }}, to plants and soil that radiate as a blackbody at {{ T }}.
  Find its total transmissivity (a) to sunlight and (b) to the radiation from inside, and (c) the
  net flux that passes in through the glass.
use:
  - total_transmissivity: {tau: tau_s}
  - total_transmissivity: {tau: tau_IR, T_source: T}
  - greenhouse
symbols:
  tau_s: transmissivity to sunlight
  tau_IR: transmissivity to the radiation from inside
  T: temperature inside
given:
  tau_lambda: {edges: [0.3 µm, 3 µm], values: [0, 0.9, 0]}
  G_solar: 700 W/m^2
  T_source: 5800 K
  T: 300 K
find:
  tau_s:
  tau_IR:
  q_gain: W/m^2
discussion: >
  The same glass is a window to the sun and a wall to the plants, because the two spectra barely
  overlap. The glass absorbs the radiation from inside and sends part of it back. It also stops the
  warm air from rising away, which in a real greenhouse matters at least as much.
