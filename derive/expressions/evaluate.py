"""Turns a tree into a function of the symbols' values, built once and called many times."""

import math
import operator
from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import Any

from derive.expressions import tree
from derive.expressions.functions import ELEMENTARY
from derive.expressions.tree import Comparison, Node

# SI floats; a spectrum or a table is a Curve.
Values = Mapping[str, Any]
Evaluator = Callable[[Values], float]

# What a formula raises where it has no real value.
UNDEFINED = (ArithmeticError, ValueError)
_ROUNDING_NOISE = 4e-15
_COMPARE: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "!=": operator.ne,
}


def evaluator(node: Node, precise: bool = False) -> Evaluator:
    """`precise` works to 60 digits, for formulas whose terms nearly cancel."""
    return _precise_evaluator(node) if precise else _float_evaluator(node)


def constant_value(node: Node) -> float | None:
    """The value of a formula without symbols: None if it has some, NaN if it is undefined."""
    if tree.symbols_in(node):
        return None
    try:
        return evaluator(node)({})
    except UNDEFINED:
        return math.nan


def condition_test(comparison: Comparison) -> Callable[[Values], bool]:
    left, right = evaluator(comparison.left), evaluator(comparison.right)
    compare = _COMPARE[comparison.operator]

    def holds(values: Values) -> bool:
        a, b = left(values), right(values)
        return compare(a, a if math.isclose(a, b, rel_tol=1e-12) else b)

    return holds


def _float_evaluator(node: Node) -> Evaluator:
    if isinstance(node, tree.Symbol):
        return operator.itemgetter(node.name)
    if isinstance(node, tree.Number | tree.Amount):
        constant = node.value if isinstance(node, tree.Number) else node.quantity.si
        return lambda values: constant
    parts = [_float_evaluator(child) for child in tree.children(node)]
    first, last = parts[0], parts[-1]
    match node:
        case tree.Negative():
            return lambda values: -first(values)
        case tree.Sum():
            return lambda values: _total([part(values) for part in parts])
        case tree.Product() if len(parts) == 2:
            return lambda values: first(values) * last(values)
        case tree.Product():
            return lambda values: math.prod([part(values) for part in parts])
        case tree.Quotient():
            return lambda values: first(values) / last(values)
        case tree.Power():
            return lambda values: math.pow(first(values), last(values))
        case tree.Call(function):
            return lambda values: function.evaluate(*[part(values) for part in parts])
        case tree.Calculus("integral"):
            return _integral(node, first, parts[1], last)
    raise ValueError(f"{node} has no numerical value")


def _integral(
    node: tree.Calculus, body: Evaluator, lower: Evaluator, upper: Evaluator
) -> Evaluator:
    quotients = (part for part in tree.walk(node.body) if isinstance(part, tree.Quotient))
    denominators = [
        _float_evaluator(q.denominator) for q in quotients if isinstance(q.denominator, tree.Sum)
    ]

    def evaluate(values: Values) -> float:
        inner, start, end = dict(values), lower(values), upper(values)

        def at(x: float, formula: Evaluator = body) -> float:
            inner[node.variable] = x
            return formula(inner)

        # Quadrature across a pole is slow to fail, and may not fail at all.
        if (
            start
            and math.isfinite(end)
            and any(at(start, d) * at(end, d) < 0 for d in denominators)
        ):
            raise ValueError("the integrand has a pole between the bounds")
        return integrate(at, start, end) if start != end else 0.0

    return evaluate


def _total(terms: list[float]) -> float:
    """A sum in which terms that cancel give exactly zero, so that 1 − 0.8 − 0.2 is not 5e-17."""
    total = sum(terms)
    return 0.0 if abs(total) < _ROUNDING_NOISE * max(map(abs, terms)) else total


def integrate(integrand: Callable[[float], float], lower: float, upper: float) -> float:
    from mpmath import fp

    if lower > upper:
        return -integrate(integrand, upper, lower)
    # In SI units a spectrum's whole weight lies near 1e-6, so a wide range is cut at each decade.
    wide = upper > 100 * lower and upper > 0
    start = max(lower, 1e-10) if math.isinf(upper) else max(lower, upper * 1e-6)
    cuts = [10.0**n for n in range(-10, 11) if wide and start < 10.0**n < upper]
    edges = [lower, *cuts, upper]

    def inside(x: float) -> float:
        try:
            return integrand(x)
        except UNDEFINED:
            # The rule's outermost points round onto the ends, where a singularity is harmless.
            if x in (lower, upper) or not 1e-15 < abs(x) < 1e8:
                return 0.0
            raise

    def piece(a: float, b: float, depth: int) -> tuple[float, float]:
        # mpmath stops on an absolute error, so the integrand is brought to a size near 1.
        if math.isinf(b - a):
            value, error = fp.quad(inside, [a, b], error=True)
            return float(value), float(error)
        scale = max(abs(inside(a + (b - a) * t)) for t in (0.1, 0.45, 0.9)) or 1.0
        value, error = fp.quad(lambda t: inside(a + (b - a) * t) / scale, [0, 1], error=True)
        if error > 1e-9 * max(1.0, abs(value)) and depth < 6:
            halves = piece(a, (a + b) / 2, depth + 1), piece((a + b) / 2, b, depth + 1)
            return halves[0][0] + halves[1][0], halves[0][1] + halves[1][1]
        return float(value) * scale * (b - a), float(error) * scale * (b - a)

    pieces = [piece(a, b, 0) for a, b in pairwise(edges)]
    if not sum(error for _, error in pieces) <= 1e-6 * sum(abs(v) for v, _ in pieces) + 1e-14:
        raise ArithmeticError("the integral does not converge")
    return sum(value for value, _ in pieces)


def _precise_evaluator(node: Node) -> Evaluator:
    from mpmath import mp

    def value_of(node: Node, values: Values) -> Any:
        if isinstance(node, tree.Number):
            return +mp.pi if node == tree.PI else mp.mpf(node.text)
        tabulated = isinstance(node, tree.Call) and node.function.name not in ELEMENTARY
        if tabulated or isinstance(node, tree.Symbol | tree.Amount | tree.Calculus):
            return mp.mpf(_float_evaluator(node)(values))
        parts = [value_of(child, values) for child in tree.children(node)]
        match node:
            case tree.Negative():
                return -parts[0]
            case tree.Sum():
                return mp.fsum(parts)
            case tree.Product():
                return mp.fprod(parts)
            case tree.Quotient():
                return parts[0] / parts[1]
            case tree.Call(function):
                return getattr(mp, "fabs" if function.name == "abs" else function.name)(parts[0])
        return parts[0] ** parts[1]

    def evaluate(values: Values) -> float:
        with mp.workdps(60):
            result = value_of(node, values)
            if result.imag:
                raise ValueError("not a real number")
            return float(result.real)

    return evaluate
