title: Temperature of the sun
statement: >
  Above the atmosphere, a surface that faces the sun receives {{ G_s }}. The sun has a diameter of
  {{ D }} and is {{ L }} away. At what temperature would a blackbody of its size radiate as much?
assumptions:
  - The sun radiates as a blackbody, equally in all directions.
  - Nothing absorbs its radiation on the way to the earth.
equations:
  - 4*pi*L^2*G_s = 4*pi*r^2*sigma*T_sun^4: All that the sun emits crosses a sphere as large as the earth’s orbit
  - r = D/2: The radius of the sun is half its diameter
symbols:
  G_s: solar constant
  L: distance from the sun
  D: diameter of the sun
  r: radius of the sun
  T_sun: effective temperature of the sun
given:
  G_s: 1373 W/m^2
  L: 1.50e11 m
  D: 1.39e9 m
find:
  T_sun: K
printed:
  T_sun: 5780 K
discussion: >
  This is why sunlight is treated as blackbody radiation at about 5800 K. The result is insensitive
  to the solar constant: an error of 1 % there moves the temperature by only 0.25 %.
