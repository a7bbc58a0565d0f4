proves: kirchhoff
introduction: >
  Put a small body in a large cavity whose walls are all at one temperature, and wait until the body
  has that temperature too.
steps:
  - say: >
      The body is too small to disturb the cavity, which is filled with blackbody radiation whatever
      its walls are made of:
    assume: G = E_b
  - say: "The body absorbs a share of this irradiation, and emits a share of what a blackbody would:"
    cite: [absorptivity, emissivity]
  - say: Per unit area, then,
    substitute: [G_abs = alpha*E_b, E = eps*E_b]
  - say: "In equilibrium the body neither warms nor cools, so it absorbs just as much as it emits:"
    assume: G_abs = E
  - say: Substituting,
    substitute: alpha*E_b = eps*E_b
  - say: "The blackbody’s emissive power cancels:"
    solve_for: alpha
    line: alpha = eps
remark: >
  Outside the cavity the equality still holds for a gray surface, whose properties do not depend on
  the wavelength. It fails for a selective surface in sunlight.
