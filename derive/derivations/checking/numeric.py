"""Numbers: values for which a line fails, and the check of a line that has no symbolic one."""

import math
import random
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import sympy
from mpmath import fp, mp
from sympy.core.function import AppliedUndef

from derive.derivations.checking.calculus import CALCULUS, outermost, peeled
from derive.derivations.checking.domain import ANY, Domain, Interval
from derive.derivations.checking.forms import Form, Need, name_of
from derive.derivations.checking.polynomials import Expr

Point = dict[Expr, Any]
Evaluator = Callable[[Point], Any]
_UNDEFINED = (ArithmeticError, ValueError, TypeError, mp.NoConvergence)
_NAMES = {"Abs": "fabs", "LambertW": "lambertw"}
DIGITS = 30


def evaluator(expression: Expr, numbers: Any) -> Evaluator:
    """`numbers` is mpmath's `mp` or `fp`. Where there is no real value, it raises."""
    if expression.is_Symbol:
        return lambda point: point[expression]
    if isinstance(expression, sympy.Integral | sympy.Sum):
        return _accumulation(expression, numbers)
    if expression.is_Atom:
        with mp.workdps(2 * DIGITS):
            constant = numbers.convert(expression._to_mpmath(mp.prec, allow_ints=False))
        return lambda point: constant
    name = _NAMES.get(type(expression).__name__, type(expression).__name__)
    known = {"Add": sum, "Mul": math.prod, "Pow": _power}
    if name == "exp":
        known[name] = lambda x: numbers.exp(x[0]) if x[0] < 700 or numbers is mp else math.inf
    if name not in known and not (expression.is_Function and hasattr(numbers, name)):
        raise ValueError(f"{name} has no numerical value")
    combine: Any = known.get(name) or (lambda x: getattr(numbers, name)(*x))
    parts = [evaluator(part, numbers) for part in expression.args]

    def value(point: Point) -> Any:
        result = combine([part(point) for part in parts])
        if result.imag:
            raise ValueError("not a real number")
        return result.real

    return value


def _power(parts: list[Any]) -> Any:
    try:
        return parts[0] ** parts[1]
    except OverflowError:  # Planck's law divides by such numbers, and is rightly zero there.
        return math.inf


def _accumulation(operation: Expr, numbers: Any) -> Evaluator:
    formula, variable, *bounds = peeled(operation)
    body, start, end = (evaluator(part, numbers) for part in (formula, *bounds))
    symbols, known = list(operation.free_symbols), {}

    def value(point: Point) -> Any:
        def at(x: Any) -> Any:
            try:
                return body({**point, variable: x})
            except ArithmeticError:
                # The outermost points of the rule round onto the ends, and weigh nothing.
                if min(abs(x - span[0]), abs(x - span[1]), 1 / (abs(x) + 1)) < 1e-9:
                    return 0
                raise

        key = tuple(point[symbol] for symbol in symbols)
        if key not in known:
            span = [start(point), end(point)]
            known[key] = (_sum if isinstance(operation, sympy.Sum) else _quad)(at, span, numbers)
        if known[key] is None:
            raise ArithmeticError("it does not converge")
        return known[key]

    return value


def _quad(integrand: Callable[[Any], Any], span: list[Any], numbers: Any) -> Any:
    value, error = numbers.quad(integrand, span, error=True)
    return value if error <= _tolerance(numbers) / 10 * abs(value) + numbers.eps else None


def _sum(term: Callable[[Any], Any], span: list[Any], numbers: Any) -> Any:
    if span[0] != int(span[0]):
        return None
    # Extrapolation gives a value even to some series that diverge.
    if numbers.isinf(span[1]) and abs(term(span[0] + 2000)) * 2 > abs(term(span[0] + 500)) > 0:
        return None
    with mp.workdps(15 if numbers is fp else mp.dps):
        return numbers.convert(mp.nsum(lambda n: mp.mpf(term(numbers.convert(n))), span))


def _tolerance(numbers: Any) -> float:
    return 1e-6 if numbers is fp else 10.0 ** (5 - DIGITS)


def _size(expression: Expr, numbers: Any) -> Evaluator:
    """How large a formula would be if none of its terms cancelled: the scale of its rounding."""
    if not (expression.is_Add or expression.is_Mul):
        value = evaluator(expression, numbers)
        # Near their zeros, these are no more exact than a number of size 1 is.
        floor = int(isinstance(expression, sympy.sin | sympy.cos | sympy.tan | sympy.log))
        return lambda point: abs(value(point)) + floor
    parts = [_size(part, numbers) for part in expression.args]
    combine: Any = sum if expression.is_Add else math.prod
    return lambda point: combine(part(point) for part in parts)


class _Gauge:
    """The two sides of an equation, ready to be compared at many points."""

    def __init__(self, form: Form, numbers: Any) -> None:
        self.left, self.right = (evaluator(side, numbers) for side in form[:2])
        self.sizes = [_size(side, numbers) for side in form[:2]]
        self.symbols = form.left.free_symbols | form.right.free_symbols
        self.subject, self.tolerance = form.left, _tolerance(numbers)
        under = [part for side in form[:2] for part in side.atoms(*CALCULUS)]
        self.costly = set().union(*(part.free_symbols for part in under))

    def gap(self, point: Point) -> Any:
        return self.left(point) - self.right(point)

    def sign(self, point: Point, slack: float = 1.0) -> int:
        gap, scale = self.gap(point), sum(size(point) for size in self.sizes)
        if not abs(gap) < math.inf:
            raise ArithmeticError("not finite")
        return 0 if abs(gap) <= slack * self.tolerance * scale else 1 if gap > 0 else -1

    def solve(self, point: Point, unknown: Expr) -> None:
        """By secants, from the value that the unknown has."""
        if unknown == self.subject:
            point[unknown] = self.right(point)
        before, earlier = point[unknown], self.gap(point)
        for turn in range(40):
            if not self.sign(point, slack=1e-4):
                return
            now, gap = point[unknown], self.gap(point)
            step = gap * (now - before) / (gap - earlier) if turn else now / 16 + 0.01
            # A root at zero is met exactly, so that it is not taken for a small positive number.
            vanishes = abs(now - step) < self.tolerance * abs(now)
            point[unknown], before, earlier = 0 * now if vanishes else now - step, now, gap
        raise ArithmeticError("no root")


@dataclass(frozen=True)
class Counterexample:
    """Values that satisfy the earlier lines. `sides` is None where the line has no value."""

    values: tuple[tuple[str, float], ...]
    sides: tuple[float, float] | None


class Sampler:
    """Finds values in the domain for which some equations hold."""

    def __init__(self, domain: Domain, typical: Mapping[Expr, tuple[float, bool]]) -> None:
        # `typical` holds a usual size for a symbol, and whether it is a constant of nature.
        self.domain, self.typical = domain, typical
        self.random = random.Random(0)

    def draw(self, symbol: Expr, physical: bool) -> float:
        span = self.domain.ranges.get(symbol, Interval())
        size, fixed = self.typical.get(symbol, (0, False)) if physical else (0, False)
        if fixed:
            return size
        if span.low.is_finite and span.high.is_finite:
            ends = [0] * span.has_low + [20] * span.has_high
            share = self.random.choice([*range(1, 20), *ends]) / 20
            return float(span.low + (span.high - span.low) * share)
        step = (size or 1) * self.random.choice((0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3))
        if not size:
            step = self.random.choice((2, 3, 4, 5, 7, step, step, step / 10, step * 10))
        if span.low.is_finite or span.high.is_finite:
            return float(span.low + step if span.low.is_finite else span.high - step)
        return step * self.random.choice((1, 1, -1))

    def point(
        self, gauges: Sequence[_Gauge], symbols: set[Expr], numbers: Any, physical: bool
    ) -> Point:
        """Each equation is solved for one symbol that no other has settled."""
        point = {s: numbers.mpf(repr(self.draw(s, physical))) for s in sorted(symbols, key=str)}
        settled = {s for s in symbols if physical and self.typical.get(s, (0, False))[1]}
        left, last = list(gauges), []
        while lone := [(g, s) for g in left if (s := self.own(g, left) - settled - g.costly)]:
            gauge, choices = self.random.choice(lone)
            last.append((gauge, self.unknown(gauge, choices)))
            left.remove(gauge)
        self.random.shuffle(left)
        while left:
            gauge = min(left, key=lambda g: len(g.symbols - settled))
            if choices := gauge.symbols - settled:
                gauge.solve(point, self.unknown(gauge, choices))
            settled |= gauge.symbols
            left.remove(gauge)
        for gauge, unknown in reversed(last):
            gauge.solve(point, unknown)
        return point

    def own(self, gauge: _Gauge, gauges: list[_Gauge]) -> set[Expr]:
        return set(gauge.symbols).difference(*(g.symbols for g in gauges if g is not gauge))

    def unknown(self, gauge: _Gauge, choices: set[Expr]) -> Expr:
        if gauge.subject in choices and self.random.random() < 0.9:
            return gauge.subject
        return self.random.choice(sorted(choices - gauge.costly or choices, key=str))

    def counterexample(
        self,
        facts: Sequence[Form],
        goal: Form,
        unmet: Sequence[Need],
        tries: int,
        precise: bool = False,
    ) -> Counterexample | None:
        """Values for which the facts hold and the goal fails, or lacks one of the `unmet` needs."""
        *facts, goal = forms = [_with_test_functions(form) for form in (*facts, goal)]
        costly = any(side.has(*CALCULUS) for form in forms for side in form[:2])
        if costly and precise:
            return None
        numbers = mp if precise else fp
        needs = [need for need in unmet if not need.spans]
        symbols = set().union(*(x.free_symbols for form in forms for x in form[:2]))
        symbols = symbols.union(*(need.formula.free_symbols for need in needs))
        limits = [
            *self.domain.all_conditions(),
            *(n[:2] for f in facts for n in f.needs if not n.spans),
        ]
        try:
            gauges, target = [_Gauge(fact, numbers) for fact in facts], _Gauge(goal, numbers)
            bounds, wanted = (
                [
                    (_Gauge(Form(x, sympy.S.Zero), numbers), s)
                    for x, s, *_ in group
                    if x.free_symbols <= symbols
                ]
                for group in (limits, needs)
            )
        except _UNDEFINED:
            return None
        agreed = 0
        with mp.workdps(DIGITS + 10):
            for attempt in range(tries // 3 if costly else tries):
                try:
                    point = self.point(gauges, symbols, numbers, not costly and attempt % 4 < 3)
                    if any(g.sign(point) not in signs for g, signs in bounds):
                        continue
                    if any(gauge.sign(point, slack=1e-3) for gauge in gauges):
                        continue
                    values = tuple((str(s), float(x)) for s, x in point.items())
                    if any(g.sign(point) not in signs for g, signs in wanted):
                        return Counterexample(values, None)
                    if target.sign(point):
                        sides = float(target.left(point)), float(target.right(point))
                        return Counterexample(values, sides)
                except _UNDEFINED:
                    continue
                agreed += 1
                if (costly or precise) and agreed > 3:
                    break
        return None

    def holds(self, identity: Form, points: int = 8) -> bool:
        """Whether the sides agree, to many digits, at each of several random points."""
        symbols = sorted(identity.gap.free_symbols, key=str)
        conditions = [c for c in self.domain.conditions if c[0].free_symbols <= {*symbols}]
        agreed = 0
        with mp.workdps(DIGITS + 10):
            try:
                terms = [evaluator(term, mp) for term in sympy.Add.make_args(identity.gap)]
                bounds = [(_Gauge(Form(c, sympy.S.Zero), mp), s) for c, s in conditions if s != ANY]
                for _ in range(20 * points):
                    # Round numbers are special: sin(πx) is zero at all the whole ones.
                    point = {s: self.blurred(s) for s in symbols}
                    if all(bound.sign(point) in signs for bound, signs in bounds):
                        values = [term(point) for term in terms]
                        sizes = [abs(value) for value in values]
                        if not abs(sum(values)) <= _tolerance(mp) * sum(sizes):
                            return False
                        # A term too small to be noticed has not been checked.
                        agreed += min(sizes) > 1e-12 * max(sizes)
                    if agreed == points or not symbols:
                        return bool(agreed)
            except _UNDEFINED:
                pass
        return False

    def blurred(self, symbol: Expr) -> Any:
        first, second = self.draw(symbol, False), self.draw(symbol, False)
        return mp.mpf(first + (second - first) * self.random.random())


def _with_test_functions(form: Form) -> Form:
    """Any function will do for one that is unknown: a smooth one with a finite integral."""

    def example(call: Expr) -> Expr:
        seed = random.Random(name_of(call))
        squares = (sympy.Rational(seed.randint(5, 20), 10) * x**2 for x in call.args)
        return sympy.Rational(seed.randint(3, 9), 10) / (1 + sympy.Add(*squares))

    def concrete(side: Expr) -> Expr:
        side = side.xreplace({call: example(call) for call in side.atoms(AppliedUndef)})
        return side.xreplace({slope: slope.doit() for slope in side.atoms(sympy.Derivative)})

    return Form(concrete(form.left), concrete(form.right), form.needs)


def rounds_to(value: Expr, figure: str) -> bool:
    with mp.workdps(DIGITS + len(figure)):
        try:
            error = evaluator(value, mp)({}) - mp.mpf(figure)
        except (*_UNDEFINED, KeyError):
            return False
        return bool(2 * abs(error) <= mp.mpf(10) ** Decimal(figure).as_tuple().exponent)


def may_diverge(operation: Expr, domain: Domain) -> bool:
    """Whether an explicit integral or sum fails to die away towards an end of its range."""
    formula, variable, *bounds = peeled(operation)
    if formula.has(AppliedUndef, *CALCULUS):
        finite = [bound for bound in bounds if not bound.is_infinite] or [sympy.S.Zero]
        inward = 1 if sympy.oo in bounds else -1 if -sympy.oo in bounds else 0
        middle = finite[0] if variable.is_integer else sympy.Add(*finite) / len(finite) + inward
        inner = outermost(formula.xreplace({variable: middle}))
        return any(may_diverge(part, domain) for part in inner)
    sampler, is_sum = Sampler(domain, {}), isinstance(operation, sympy.Sum)
    body, *ends = (evaluator(part, mp) for part in (formula, *bounds))

    def weight(point: Point, end: Any, other: Any, scale: Any) -> Any:
        if mp.isinf(end):
            far = mp.sign(end) * scale
            return abs(far * sum(body({**point, variable: far + k}) for k in range(1 + is_sum)))
        near = end + mp.sign(other - end) / scale
        return 0 if is_sum or end == other else abs(body({**point, variable: near})) / scale

    with mp.workdps(100):
        for _ in range(3):
            point = {s: sampler.blurred(s) for s in sorted(operation.free_symbols, key=str)}
            try:
                start, end = (bound(point) for bound in ends)
                for pair in (start, end), (end, start):
                    if 4 * weight(point, *pair, mp.mpf(10) ** 36) > weight(
                        point, *pair, mp.mpf(10) ** 12
                    ):
                        return True
            except _UNDEFINED:
                continue
    return False
