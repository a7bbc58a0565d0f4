"""Radiation networks: the circuit of an enclosure of two to four surfaces, or of a stack."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

from derive.document.blocks import Spans
from derive.document.phrases import capitalised
from derive.expressions.tree import Node, Symbol
from derive.figures import canvas as c
from derive.figures.canvas import Canvas, Point
from derive.figures.drawing import Drawing
from derive.figures.facts import Facts
from derive.figures.layers import Layer, Stack
from derive.figures.words import wrapped
from derive.laws import variables as v
from derive.quantities.dimensions import LENGTH, Kind
from derive.system.enclosure import Network

MOST_SURFACES = 4
NETWORK_LAWS = ("two_surface_enclosure", "reradiating_wall")
# For each number of surfaces: where each radiosity node lies, and the way to its terminal.
_LAYOUTS: dict[int, tuple[tuple[Point, Point], ...]] = {
    2: ((0, c.LEFT), (104, c.RIGHT)),
    3: ((0, c.LEFT), (124, c.RIGHT), (62 - 100j, c.DOWN)),
    4: ((0, c.LEFT), (170, c.RIGHT), (170 - 150j, c.RIGHT), (-150j, c.LEFT)),
}
_BRANCH, _LEAD = 84, 30


@dataclass(frozen=True)
class Terminal:
    """One surface. With no `resistance`, its emissive power and its radiosity are one node."""

    radiosity: Sequence[Spans]
    power: Sequence[Spans] = ()
    resistance: Sequence[Spans] = ()
    # The net rate that is supplied to it; none for a reradiating surface.
    heat: Spans = ()
    name: Spans = ()
    # Its heat is counted as leaving the network, as Q₁₂ does at surface 2.
    receives: bool = False


Links = Mapping[tuple[int, int], Sequence[Spans]]


def _circuit(canvas: Canvas, terminals: Sequence[Terminal], links: Links) -> None:
    layout = _LAYOUTS[len(terminals)]
    centre = sum(node for node, _ in layout) / len(layout)
    crossing = (0, 2) in links and (1, 3) in links
    for (i, j), lines in links.items():
        start, end = layout[i][0], layout[j][0]
        diagonal = len(terminals) == 4 and j - i == 2
        if crossing and (i, j) == (1, 3):
            # A hop, since the two diagonals are not joined.
            way = c.unit_vector(end - start)
            canvas.line([centre - way * p for p in c.arc(0, 5, 0, 3.1416)] + [end])
            zigzag = canvas.resistor(start, centre - 5 * way)
        elif diagonal:
            canvas.line([centre, end if i else start])
            zigzag = canvas.resistor(centre, start if i else end)
        else:
            zigzag = canvas.resistor(start, end)
        middle = sum(zigzag) / 2
        side = c.unit_vector(end - start) * 1j
        outwards = (c.UP if i else c.DOWN) if diagonal else middle - centre or c.UP
        side *= 1 if (side.conjugate() * outwards).real > 0 else -1
        spots = [(middle + way * 4, way) for way in (side, -side)]
        across = [(middle + c.LEFT * (9 + 3 * n), c.LEFT) for n in range(4)] if diagonal else []
        canvas.label(lines, [*across, *spots], c.SMALL)
    for terminal, (node, way) in zip(terminals, layout, strict=True):
        _terminal(canvas, terminal, node, way, c.UP if node.imag == 0 else c.DOWN)


def _terminal(canvas: Canvas, one: Terminal, node: Point, way: Point, side: Point) -> None:
    hanging = way == c.DOWN
    end = node + way * (_BRANCH * (0.75 if hanging else 1) if one.resistance else 0)
    name = wrapped(capitalised(one.name))
    if one.resistance:
        middle = sum(canvas.resistor(node, end)) / 2
        beside = c.RIGHT if hanging else side
        canvas.label(one.resistance, [(middle + 4 * beside, beside)], c.SMALL)
        canvas.dot(end, 2.6, c.WHITE)
    if one.heat:
        ends = end + way * _LEAD, end + way * 4
        canvas.arrow(*(ends[::-1] if one.receives else ends), c.WARM)
    canvas.dot(node, 2.6)
    if hanging:
        canvas.label(one.radiosity, c.beside(node + 3 - 2j, c.RIGHT + c.DOWN / 3, c.RIGHT), c.SMALL)
        canvas.label([*name, *one.power], c.beside(end - 3 - 2j, c.LEFT + c.DOWN / 3), c.SMALL)
        canvas.label([one.heat], c.beside(end + way * _LEAD, c.DOWN, c.RIGHT), c.SMALL)
        return
    inner = [(node + side * 3 + way * n, -side + way) for n in (0, 4)]
    canvas.label(
        one.radiosity, [(node + 2 * side, side), (node - 4 * side, -side + way), *inner], c.SMALL
    )
    below = [(end - side * (5 + 4 * n) + way * 12, -side) for n in range(6)]
    lines = [*one.power, one.heat, *name]
    canvas.label(
        lines, below if one.resistance else [(end - 4 * side + 4 * way, way - side)], c.SMALL
    )


def _drawing(
    facts: Facts, terminals: Sequence[Terminal], links: Links, flows: list[Node]
) -> Drawing:
    _ = facts.language
    description = _(
        "A circuit with a node for the radiosity of each surface. Space resistances join the nodes, "
        "and a gray surface’s own resistance leads from its node to its blackbody emissive power."
    )
    values = [line for t in terminals for line in (*t.power, *t.resistance, *t.radiosity, t.heat)]
    return Drawing(
        "network",
        facts.explaining_signs((_("The radiation network."),), flows),
        (description,),
        [*values, *(line for lines in links.values() for line in lines)],
        lambda canvas: _circuit(canvas, terminals, links),
        1.0 if len(terminals) == 4 else 0.9,
    )


def general_network(facts: Facts, count: int) -> Drawing:
    numbers = range(1, count + 1)
    terminals = [
        Terminal(
            [(facts.maths(f"J_{i}"),)],
            [(facts.maths(f"E_b{i}"),)],
            [(facts.maths(f"(1 - eps_{i})/(eps_{i}*A_{i})"),)],
            (facts.maths(f"Q_{i}"),),
        )
        for i in numbers
    ]
    pairs = combinations(numbers, 2)
    links = {(i - 1, j - 1): [(facts.maths(f"1/(A_{i}*F_{i}{j})"),)] for i, j in pairs}
    return _drawing(facts, terminals, links, [])


def enclosure_network(facts: Facts) -> Drawing | None:
    enclosure = facts.system.enclosure if facts.cases else None
    if not enclosure or len(enclosure.surfaces) > MOST_SURFACES:
        return None
    surfaces, network = (
        enclosure.surfaces,
        Network(enclosure, facts.cases[0].solved.setup.outline.special),
    )
    if (
        len(
            {
                (case.solved.setup.outline.special, case.solved.setup.case.surfaces)
                for case in facts.cases
            }
        )
        > 1
    ):
        return None
    terminals = []
    for surface in surfaces:
        i = surface.number
        if f"mirror_{i}" in network.special:
            terminals.append(Terminal([facts.stated(f"J_{i}")], name=surface.name))
            continue
        insulated = "reradiating" in surface.traits
        heat = () if insulated else facts.stated(f"Q_{i}")
        if network.why_no_resistance(surface):
            amount = facts.amount(f"J_{i}")
            both = facts.voice.maths(Symbol(f"J_{i}"), Symbol(f"E_b{i}"), *filter(None, [amount]))
            terminals.append(
                Terminal([(both,)], [facts.if_known(f"T_{i}")], (), heat, surface.name)
            )
        else:
            power = [facts.stated(f"E_b{i}"), facts.if_known(f"T_{i}")]
            resistance = [facts.stated(f"R_{i}")]
            terminals.append(
                Terminal([facts.stated(f"J_{i}")], power, resistance, heat, surface.name)
            )
    links = {
        (a, b): [facts.stated(enclosure.pair("R", first.number, second.number))]
        for (a, first), (b, second) in combinations(enumerate(surfaces), 2)
        if network.linked(first, second)
        and facts.value(enclosure.pair("F", first.number, second.number)) != 0
    }
    return _drawing(facts, terminals, links, [Symbol(f"Q_{one.number}") for one in surfaces])


def _resistance(facts: Facts, node: Node) -> list[Spans]:
    """Its formula, over its value if it has one."""
    kind = v.SPACE_RESISTANCE.kind * Kind(LENGTH) ** int(
        bool(facts.cases) and facts.system.per_length
    )
    return facts.worked(node, facts.unit(kind))


def _subscript(symbol: str, otherwise: str) -> str:
    return symbol.partition("_")[2] or otherwise


def law_network(use: Facts) -> Drawing:
    """The network that `two_surface_enclosure` or `reradiating_wall` sums up."""
    terminals = [
        Terminal(
            [(use.voice.symbol("J_" + _subscript(use.name(f"T_{i}"), str(i))),)],
            [(use.maths(f"sigma*T_{i}^4"),), use.if_known(f"T_{i}")],
            _resistance(use, use.node(f"(1 - eps_{i})/(eps_{i}*A_{i})")),
            use.stated("Q_12"),
            receives=i == 2,
        )
        for i in (1, 2)
    ]
    formulas = {(0, 1): "1/(A_1*F_12)"}
    if use.law and use.law.name == "reradiating_wall":
        terminals.append(
            Terminal([(use.voice.symbol("J_R"),)], name=(use.language("reradiating wall"),))
        )
        formulas |= {(0, 2): "1/(A_1*(1 - F_12))", (1, 2): "1/(A_2 - A_1*F_12)"}
    links = {pair: _resistance(use, use.node(text)) for pair, text in formulas.items()}
    return _drawing(use, terminals, links, [use.node("Q_12")])


def networks_of(facts: Facts) -> Iterator[Drawing | None]:
    # An enclosure that is used only for its view factors has no network to show.
    if any(name.startswith("J_") for r in facts.relations() for name in r.symbols):
        yield enclosure_network(facts)
    yield from map(law_network, facts.uses(*NETWORK_LAWS))


def _series(facts: Facts, stack: Stack) -> Iterator[Node]:
    """Three resistances for each gap: a surface, the space and a surface. Plates take unit area."""
    length = "" if facts.cases and facts.system.per_length else "*L"
    area = {"plates": "1", "cylinders": f"pi*D{length}", "spheres": "pi*D^2"}[stack.shape]
    surface = "(1 - eps)/eps" if stack.shape == "plates" else f"(1 - eps)/(eps*{area})"

    def of(formula: str, layer: Layer, emissivity: str) -> Node:
        names = {"eps": emissivity, "D": layer.diameter, "L": stack.extent}
        return Facts(facts.language, names=names).node(formula)

    for first, second in pairwise(stack.layers):
        yield of(surface, first, first.after)
        yield of("1" if stack.shape == "plates" else f"1/({area})", first, "")
        yield of(surface, second, second.before)


def stack_network(facts: Facts, stack: Stack) -> Drawing | None:
    if len(stack.layers) > 3 or any(layer.count for layer in stack.layers):
        return None
    _, flat = facts.language, stack.shape == "plates"
    resistances = [
        facts.worked(node, facts.unit(Kind())) if flat else _resistance(facts, node)
        for node in _series(facts, stack)
    ]
    step = 84 if len(resistances) == 3 else 62

    def draw(canvas: Canvas) -> None:
        end = step * len(resistances)
        for index, lines in enumerate(resistances):
            middle = sum(canvas.resistor(step * index, step * (index + 1))) / 2
            canvas.label(lines, [(middle + 4j + 6j * n, c.UP) for n in range(9)], c.SMALL)
            canvas.dot(step * index, 2.6)
        for index, layer in enumerate(stack.layers):
            power = Facts(_, names={"T": layer.temperature}).node("sigma*T^4")
            canvas.dot(3 * step * index, 2.6, c.WHITE)
            lines = [(facts.voice.maths(power),), facts.if_known(layer.temperature)]
            canvas.label(lines, c.beside(3 * step * index - 4j, c.DOWN), c.SMALL)
        canvas.arrow(end / 2 - 30 - 46j, end / 2 + 30 - 46j, c.WARM)
        canvas.label([facts.stated(stack.heat)], c.beside(end / 2 - 48j, c.DOWN), c.SMALL)

    caption = _("The radiation network, for a unit area.") if flat else _("The radiation network.")
    return Drawing(
        "network",
        facts.explaining_signs((caption,), [Symbol(stack.heat)]),
        (_("A chain of resistances in series: each gap has two of surface and one of space."),),
        [line for lines in resistances for line in lines],
        draw,
        0.75 if len(resistances) == 3 else 1.0,
    )
