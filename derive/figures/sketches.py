"""Which sketch goes with which law."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from derive.figures import geometries as g
from derive.figures import layers, scenes
from derive.figures.canvas import Canvas
from derive.figures.drawing import Drawing
from derive.figures.facts import Facts
from derive.language import N_


class Sketch(NamedTuple):
    draw: Callable[[Canvas, Facts], None]
    caption: str
    # Whether the problem's lengths are known, and yet not drawn in proportion.
    distorted: Callable[[Facts], bool] = g.is_distorted
    # The symbol of the heat flow that its arrow stands for.
    flow: str = ""


def _always(use: Facts) -> bool:
    return bool(use.cases)


def _never(_: Facts) -> bool:
    return False


def _nested(use: Facts) -> bool:
    return layers.radii_of(use.unrenamed, g.nested_stack(use))[1]


GEOMETRIES = {
    "parallel_rectangles": Sketch(g.parallel_rectangles, N_("Aligned parallel rectangles.")),
    "perpendicular_rectangles": Sketch(
        g.perpendicular_rectangles, N_("Perpendicular rectangles with a common edge.")
    ),
    "coaxial_disks": Sketch(g.coaxial_disks, N_("Coaxial parallel disks.")),
    "small_area_to_disk": Sketch(g.small_area_to_disk, N_("A small area facing a disk.")),
    "sphere_to_disk": Sketch(g.sphere_to_disk, N_("A sphere on the axis of a disk.")),
    "finite_cylinder_factors": Sketch(
        g.finite_cylinders, N_("Concentric cylinders of finite length.")
    ),
    "concentric_sphere_factors": Sketch(
        g.concentric, N_("Concentric spheres, in cross-section."), _nested
    ),
    "long_cylinder_factors": Sketch(
        g.concentric, N_("Long concentric cylinders, in cross-section."), _nested
    ),
    "parallel_strips": Sketch(g.parallel_strips, N_("Long parallel strips, in cross-section.")),
    "perpendicular_strips": Sketch(
        g.perpendicular_strips, N_("Long perpendicular strips, in cross-section.")
    ),
    "inclined_strips": Sketch(
        g.inclined_strips, N_("Long strips of equal width at an angle, in cross-section."), _never
    ),
    "three_sided_duct": Sketch(
        g.three_sided_duct, N_("A long three-sided duct, in cross-section.")
    ),
    "crossed_strings": Sketch(
        g.crossed_strings,
        N_("Crossed strings (solid) and uncrossed strings (dashed) between two long surfaces."),
        _always,
    ),
    "parallel_cylinders": Sketch(
        g.parallel_cylinders, N_("Long parallel cylinders, in cross-section.")
    ),
    "tube_row": Sketch(g.tube_row, N_("A plane facing a row of tubes, in cross-section.")),
}
_RADIOSITY = Sketch(
    scenes.radiosity, N_("The radiosity is what a surface reflects and emits together."), _never
)
_PROPERTIES = Sketch(scenes.properties, N_("What becomes of the irradiation."), _never)
_SUNLIGHT = Sketch(scenes.sunlight, N_("Sunlight falling on a surface."), _never)
# In the order of their claim to a place in a solution.
SCENES = {
    "thermocouple": Sketch(
        scenes.thermocouple,
        N_("A thermocouple between a gas and a wall, with convection and radiation."),
        _never,
    ),
    "greenhouse": Sketch(
        scenes.greenhouse, N_("Sunlight and long-wave emission at a glazing."), _never
    ),
    "small_surface_exchange": Sketch(
        scenes.small_surfaces, N_("Two small surfaces, with their normals dashed."), _always
    ),
    "solid_angle": Sketch(
        scenes.small_surfaces, N_("The solid angle that a small surface subtends."), _always
    ),
    "zenith_band": Sketch(scenes.cone, N_("The directions between two zenith angles."), _never),
    "cone_solid_angle": Sketch(scenes.cone, N_("A cone of directions, in cross-section."), _never),
    "sun_temperature": Sketch(
        scenes.sun_and_orbit,
        N_("The sun’s emission spreads over the sphere of the orbit."),
        _always,
    ),
    "radiosity": _RADIOSITY,
    "gray_radiosity": _RADIOSITY,
    "property_sum": _PROPERTIES,
    "opaque_surface": _PROPERTIES,
    "solar_irradiation": _SUNLIGHT,
    "orbital_irradiation": _SUNLIGHT,
    "large_surroundings": Sketch(
        scenes.body_in_surroundings, N_("A small body in large surroundings."), _never, "q_rad"
    ),
}
# These hold none of a problem's numbers, and so are drawn only when they are asked for.
_DEFINITIONS = {
    "diffuse_emission": Sketch(
        scenes.hemisphere,
        N_("A direction from a small area, and the solid angle around it on the hemisphere."),
        _never,
    )
}
SKETCHED = (*layers.LAYERED, *GEOMETRIES, *SCENES, *_DEFINITIONS)


def sketch(use: Facts) -> Drawing:
    assert use.law
    if use.law.name in layers.LAYERED:
        return layers.stack_sketch(use.unrenamed, layers.stack_of(use))
    draw, phrase, distorted, flow = (GEOMETRIES | SCENES | _DEFINITIONS)[use.law.name]
    said = (use.language(phrase),)
    caption = use.warning_of_scale(said, distorted(use))
    return Drawing(
        use.law.name,
        use.explaining_signs(caption, [use.forwards(use.node(flow))] if flow else []),
        said,
        use.known(),
        lambda canvas: draw(canvas, use),
        0.8,
    )


def sketches_of(facts: Facts, *laws: str) -> Iterator[Drawing]:
    """A sketch for each use of these laws, in their order."""
    uses = facts.uses(*laws)
    return (sketch(use) for law in laws for use in uses if use.law and use.law.name == law)
