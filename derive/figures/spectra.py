"""Graphs against wavelength: Planck's curves, a shaded band, and a property over its weight."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

from derive.document.blocks import Span, Spans
from derive.document.phrases import capitalised, joined, sentence
from derive.expressions.evaluate import Evaluator, evaluator
from derive.figures import canvas as c
from derive.figures.canvas import Canvas
from derive.figures.drawing import Drawing
from derive.figures.facts import Facts
from derive.figures.plot import Pair, Plot, Scale, on_curve
from derive.figures.words import axis_title, formula, separated
from derive.laws.blackbody import planck
from derive.laws.constants import C_3, SI_VALUES
from derive.laws.variables import SPECTRAL_POWER
from derive.quantities.curves import Curve
from derive.quantities.units import MICROMETRE, NO_UNIT

MICRON = MICROMETRE.factor
# In multiples of the peak's wavelength: where a curve has died away, and the most worth showing.
_TAIL, _FAR = 5, 12


@dataclass(frozen=True)
class Marked:
    """An SI value, and what is written by it."""

    value: float
    text: Spans = ()


@dataclass(frozen=True)
class Emitter:
    temperature: Marked
    # Wavelengths to mark on its curve, each with the lines of its label.
    points: tuple[tuple[float, tuple[Spans, ...]], ...] = ()


@dataclass(frozen=True)
class Weight:
    """What a spectral property is averaged over: a temperature or a tabulated irradiation."""

    source: float | Curve
    text: Spans
    total: Spans = ()


@cache
def _planck() -> Evaluator:
    return evaluator(planck.trees[0].right)


def emission(microns: float, temperature: float) -> float:
    values = {**SI_VALUES, "lambda": microns * MICRON, "T": temperature}
    return _planck()(values) if microns > 0 else 0.0


def peak(temperature: float) -> float:
    return C_3 / temperature / MICRON


def _wavelength_title(facts: Facts) -> Spans:
    return axis_title((facts.language("Wavelength"),), formula("lambda"), MICROMETRE)


def _emission_scale(facts: Facts, low: float, high: float, log: bool) -> tuple[Scale, float]:
    """The scale, and the size of its unit."""
    unit = facts.unit(SPECTRAL_POWER.kind)
    title = axis_title((), formula("E_blambda"), unit)
    return Scale.around(low / unit.factor, high / unit.factor, title, log), unit.factor


def planck_curves(facts: Facts, emitters: Sequence[Emitter], log: bool | None = None) -> Drawing:
    _ = facts.language
    temperatures = [emitter.temperature.value for emitter in emitters]
    hottest, coldest = max(temperatures), min(temperatures)
    marked = [(x / MICRON, e.temperature.value) for e in emitters for x, _lines in e.points]

    def draw(canvas: Canvas) -> None:
        off_the_hump = any(not 0.3 < x / peak(t) < _FAR for x, t in marked)
        logarithmic = (hottest > 2 * coldest or off_the_hump) if log is None else log
        top, xs = emission(peak(hottest), hottest), [x for x, _t in marked]
        if logarithmic:
            ends = min([peak(hottest) / 4, *xs]), max([peak(coldest) * 8, *xs])
            x_scale = Scale.around(*ends, _wavelength_title(facts), log=True)
            lows = [emission(peak(coldest), coldest) / 300, *(emission(*m) / 2 for m in marked)]
            y_scale, size = _emission_scale(facts, max(min(lows), top * 1e-30), top * 4, True)
        else:
            far = max([peak(coldest) * 4, *(1.1 * x for x in xs)])
            x_scale = Scale.around(0, far, _wavelength_title(facts))
            y_scale, size = _emission_scale(facts, 0, top * 1.15, False)
        plot = Plot(canvas, x_scale, y_scale, 272 + (205j if len(emitters) > 2 else 165j))
        if x_scale.share(0.76) - x_scale.share(0.4) > 0.03 and x_scale.holds(0.4):
            plot.shade([(0.4, y_scale.high), (0.76, y_scale.high)], c.TINT)
            middle = (plot.at(0.4, y_scale.low) + plot.at(0.76, y_scale.low)) / 2
            spots = tuple((middle + 5j * n, c.UP) for n in range(32))
            name = ((_("visible"),),)
            canvas.labels.append(c.Label(name, spots, 8, True, (0, plot.size), dispensable=True))
        wien = c.spaced(coldest / 8, hottest * 3, 160, log=True)
        locus = plot.curve(
            [(peak(t), emission(peak(t), t) / size) for t in wien], 0.8, c.COOL, c.DASHED
        )
        curves = [
            plot.curve([(x, emission(x, t) / size) for x in plot.samples()], 1.3, c.WARM)
            for t in temperatures
        ]
        for emitter, t in zip(emitters, temperatures, strict=True):
            for x, lines in emitter.points:
                height = emission(x / MICRON, t) / size
                if x_scale.holds(x / MICRON) and y_scale.holds(height):
                    plot.mark(x / MICRON, height, lines)
        for emitter, points in zip(emitters, curves, strict=True):
            plot.label([emitter.temperature.text], _by_the_peak(points, len(curves) == 1))
        if logarithmic:
            law = ((formula("lambda_max*T", "C_3"),),)
            spots = tuple(on_curve(locus, 0.1))
            canvas.labels.append(c.Label(law, spots, c.SMALL, False, (0, plot.size), True))
        plot.frame()

    listed = joined([emitter.temperature.text for emitter in emitters], _)
    caption = _(
        "Spectral emissive power of a blackbody at {temperatures}. The dashed line is the locus "
        "of the peaks, by Wien’s law."
    )
    description = _(
        "Graph of blackbody emission against wavelength at {temperatures}. Emission rises steeply "
        "to a peak and falls slowly; the hotter the body, the shorter the peak’s wavelength."
    )
    return Drawing(
        "planck",
        sentence(caption, temperatures=listed),
        sentence(description, temperatures=listed),
        [line for e in emitters for _x, lines in e.points for line in lines],
        draw,
    )


def _by_the_peak(points: list[c.Point], alone: bool) -> list[c.Spot]:
    """One curve among several is named just above itself, as near its peak as there is room."""
    summit = max(range(len(points)), key=lambda n: points[n].imag)
    falling = points[summit:]
    if alone:
        return on_curve(falling, 0.3)
    right = [(point - 1j, c.UP + c.RIGHT) for point in c.sampled(falling, 3)[:60]]
    left = [(point - 1j, c.UP + c.LEFT) for point in c.sampled(points[summit::-1], 3)[:30]]
    return [*right[:12], *left, *right[12:]]


def shaded_band(
    facts: Facts, temperature: Marked, lower: Marked | None, upper: Marked | None, share: Spans
) -> Drawing:
    """A band without a `lower` or an `upper` edge runs to that end of the spectrum."""
    _, t = facts.language, temperature.value
    edges = [edge for edge in (lower, upper) if edge and edge.value]

    def draw(canvas: Canvas) -> None:
        xs = [edge.value / MICRON for edge in edges]
        near = [x for x in xs if x < _FAR * peak(t) or (lower and x == xs[0])]
        far = max([_TAIL * peak(t), *(1.15 * x for x in near)])
        y_scale, size = _emission_scale(facts, 0, emission(peak(t), t) * 1.15, False)
        plot = Plot(canvas, Scale.around(0, far, _wavelength_title(facts)), y_scale)
        start = lower.value / MICRON if lower else 0
        end = min(upper.value / MICRON, plot.x.high) if upper else plot.x.high
        band = [(x, emission(x, t) / size) for x in c.spaced(start, end, 160)]
        plot.shade(band, c.GLOW)
        samples = sorted({*plot.samples(), *c.spaced(0, _TAIL * peak(t), 120)})
        curve = plot.curve([(x, emission(x, t) / size) for x in samples], colour=c.WARM)
        for edge, x in zip(edges, xs, strict=True):
            if plot.x.holds(x):
                top = plot.at(x, y_scale.high) + 5j
                canvas.line([top.real, top], c.THIN, c.INK, c.DASHED)
                ways = [c.UP + c.LEFT, c.UP] if edge is lower and upper else [c.UP, c.UP + c.RIGHT]
                canvas.label([edge.text], c.beside(top, *ways), c.SMALL)
        area = sum(y for _x, y in band) or 1
        middle = sum(x * y for x, y in band) / area or (start + end) / 2
        inside = plot.at(middle, emission(middle, t) / size * 0.4)
        plot.label([share], [(inside + 4j * n, 0) for n in (0, -1, 1, -2, -3)])
        plot.label([temperature.text], on_curve(curve, 0.62))
        plot.frame()

    if lower and upper:
        caption = _("Blackbody emission at {T}. The band from {lower} to {upper} is shaded.")
    elif lower:
        caption = _("Blackbody emission at {T}. The part above {lower} is shaded.")
    else:
        caption = _("Blackbody emission at {T}. The part below {upper} is shaded.")
    texts = {"lower": lower.text if lower else (), "upper": upper.text if upper else ()}
    said = sentence(caption, T=temperature.text, **texts)
    description = _("Graph of emission against wavelength, with a shaded area beneath the curve.")
    return Drawing("band", said, separated([(description,), said]), [share], draw)


def _outline(curve: Curve, low: float, high: float) -> list[Pair]:
    """A tabulated curve's corners in µm."""
    xs, ys = [x / MICRON for x in curve.xs], curve.ys
    if curve.stepped:
        corners = [(x, y) for n, x in enumerate(xs) for y in ys[n : n + 2]]
    else:
        corners = list(zip(xs, ys, strict=True))
    return [(min(low, xs[0]), corners[0][1]), *corners, (max(high, xs[-1]), corners[-1][1])]


def _relative(source: float | Curve) -> Callable[[float], float]:
    """The weight at a wavelength in µm, as a share of its greatest value."""
    if isinstance(source, Curve):
        table, top = source, max(source.ys) or 1
        return lambda x: table.at(x * MICRON) / top if table.covers(x * MICRON) else 0
    summit = emission(peak(source), source)
    return lambda x: emission(x, source) / summit


def _wavelengths(facts: Facts, curve: Curve, weights: Sequence[Weight]) -> Scale:
    edges = [x / MICRON for x in curve.xs if x]
    peaks = [peak(w.source) for w in weights if not isinstance(w.source, Curve)]
    tables = [x / MICRON for w in weights if isinstance(w.source, Curve) for x in w.source.xs if x]
    title = _wavelength_title(facts)
    far = max([1.15 * x for x in (*edges, *tables)] + [_TAIL * x for x in peaks], default=1)
    if peaks and far > 1.5 * _FAR * min(peaks):
        near = min([x / 1.2 for x in (*edges, *tables)] + [x / 3 for x in peaks])
        return Scale.around(max(near, far * 1e-6), far, title, log=True)
    return Scale.around(0, far, title)


def weighted_spectrum(
    facts: Facts, curve: Curve, symbol: Span, name: Spans, weights: Sequence[Weight]
) -> Drawing:
    _, scale = facts.language, _wavelengths(facts, curve, weights)

    def draw(canvas: Canvas) -> None:
        title = axis_title(capitalised(name), symbol, NO_UNIT)
        plot = Plot(canvas, scale, Scale(0, 1.16, title))
        tables = [curve, *(w.source for w in weights if isinstance(w.source, Curve))]
        corners = [x / MICRON * k for t in tables for x in t.xs[:200] for k in (1 - 1e-9, 1 + 1e-9)]
        xs = sorted(x for x in {*plot.samples(), *corners} if scale.holds(x))
        shapes = [_relative(weight.source) for weight in weights]
        for shape, colour in zip(shapes, (c.GLOW, c.SHADE, c.TINT), strict=False):
            plot.shade([(x, shape(x) * curve.at(x * MICRON)) for x in xs], colour)
        humps = [
            plot.curve([(x, shape(x)) for x in xs], 0.9, c.WARM, dashes)
            for shape, dashes in zip(shapes, (c.DASHED, c.CENTRE_LINE, c.DOTTED), strict=False)
        ]
        steps = plot.curve(_outline(curve, scale.low, scale.high), 1.8, c.COOL)
        for weight, hump in zip(weights, humps, strict=False):
            summit = max(hump, key=lambda point: point.imag)
            plot.label([weight.text], [*c.beside(summit, c.UP, c.UP + c.RIGHT), *on_curve(hump)])
        plot.label([symbol], on_curve(steps, 0.93))
        for weight, shape in zip(weights, shapes, strict=True):
            under = [plot.at(x, shape(x) * curve.at(x * MICRON)) for x in plot.samples()]
            area = sum(point.imag for point in under)
            if area:
                middle = sum(point.real * point.imag for point in under) / area
                roomy = sorted(under, key=lambda p: abs(p.real - middle) - p.imag / 4)[:90]
                plot.label(
                    [weight.total], [(complex(p.real, max(8, p.imag / 3)), 0) for p in roomy]
                )
        plot.frame()

    caption = _(
        "The spectrum of {symbol} (solid) over the radiation that weights it (broken line, scaled "
        "to a peak of 1). Their product is shaded."
    )
    description = _("Graph of {symbol} against wavelength, with the radiation that weights it.")
    if not weights:
        caption = description = _("Graph of {symbol} against wavelength.")
    return Drawing(
        "spectrum",
        sentence(caption, symbol=symbol),
        sentence(description, symbol=symbol),
        [text for weight in weights for text in (weight.text, weight.total)],
        draw,
    )
