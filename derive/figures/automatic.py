"""The figures that a lecturer would draw for a problem that names none."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from derive.figures import balance, charts, layers, network, sketches, spectral_laws
from derive.figures.drawing import Drawing
from derive.figures.facts import Facts

MOST_CHOSEN = 2
# In the order of their claim to a place. Each offers its best drawing first.
_RULES: tuple[Callable[[Facts], Iterable[Drawing | None]], ...] = (
    layers.sketches_of_layers,
    lambda facts: sketches.sketches_of(facts, *sketches.GEOMETRIES),
    network.networks_of,
    spectral_laws.spectra_of,
    balance.balances_of,
    spectral_laws.bands_of,
    lambda facts: [spectral_laws.planck_of(facts)],
    charts.charts_of,
)


def _scenes(facts: Facts) -> Iterable[Drawing]:
    return sketches.sketches_of(facts, *sketches.SCENES)


def of_one_case(drawing: Drawing, facts: Facts) -> Drawing:
    return replace(drawing, caption=facts.naming_cases(drawing.caption))


def chosen(facts: Facts) -> list[Drawing]:
    first = replace(facts, cases=facts.cases[:1])
    shapes = {tuple(r.equation for r in case.relations()) for case in facts.each_case()}
    found: list[Drawing] = []
    for rule in (*_RULES, _scenes):
        if rule is _scenes and found:
            break  # These show one law alone, and say little beside a fuller figure.
        drawing = next(filter(None, rule(facts)), None) if len(shapes) == 1 else None
        if not drawing and len(facts.cases) > 1:
            drawing = next((of_one_case(one, first) for one in rule(first) if one), None)
        found += [drawing] if drawing else []
        if len(found) == MOST_CHOSEN:
            break
    return found
