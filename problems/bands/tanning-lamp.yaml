title: Ultraviolet from a hot lamp
statement: >
  A lamp sold for tanning radiates as a blackbody at {{ T }}. What flux does it emit in the
  ultraviolet, at wavelengths below {{ lambda }}?
use: [blackbody_fraction, stefan_boltzmann]
equations:
  - E_uv = f*E_b: The ultraviolet flux is that fraction of the whole emission
symbols:
  E_uv: {name: ultraviolet flux, latex: 'E_\text{UV}'}
given:
  T: 2000 K
  lambda: 0.4 µm
find:
  E_uv: W/m^2
printed:
  E_uv: 12.7 W/m^2
errata:
  E_uv: The printed flux is 15 % too low.
discussion: >
  Fewer than two parts in 100 000 of the emission are ultraviolet, so this lamp would burn the skin
  with infrared long before tanning it. Real tanning lamps use a gas discharge, whose spectrum is
  not that of a blackbody.
