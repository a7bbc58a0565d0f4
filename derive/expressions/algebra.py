"""Arithmetic on trees that tidies as a person would, and otherwise keeps the written order.

Factors of 1 and terms of 0 vanish, equal factors cancel and signs move to the front. Nothing is
expanded or sorted.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction

from derive.expressions import tree
from derive.expressions.functions import SQRT
from derive.expressions.tree import ONE, ZERO, Node

_UNDOES = {"cos": "acos", "sin": "asin", "tan": "atan", "exp": "ln", "ln": "exp"}


@dataclass
class Monomial:
    """A number times whole powers of factors, in the order that they first appeared."""

    coefficient: Fraction = Fraction(1)
    powers: dict[Node, int] = field(default_factory=dict)

    def include(self, node: Node, power: int = 1) -> "Monomial":
        match node:
            case tree.Negative(operand):
                self.coefficient *= -1 if power % 2 else 1
                self.include(operand, power)
            case tree.Product(factors):
                for factor in factors:
                    self.include(factor, power)
            case tree.Quotient(top, bottom):
                self.include(top, power).include(bottom, -power)
            case tree.Number(text) if text.isdigit() and (int(text) or power > 0):
                self.coefficient *= Fraction(text) ** power
            # A power of a product or ratio, such as (D_1/D_2)^2, stays as it was written.
            case tree.Power(
                tree.Symbol() | tree.Sum() | tree.Call() as base, tree.Number(text)
            ) if text.isdigit():
                self.include(base, power * int(text))
            case _:
                self.powers[node] = self.powers.get(node, 0) + power
        return self

    def node(self) -> Node:
        if not self.coefficient:
            return ZERO
        above = self._side(abs(self.coefficient.numerator), 1)
        below = self._side(self.coefficient.denominator, -1)
        whole = above if below == ONE else tree.Quotient(above, below)
        return negate(whole) if self.coefficient < 0 else whole

    def _side(self, count: int, sign: int) -> Node:
        factors = [
            base if power * sign == 1 else tree.Power(base, tree.number(power * sign))
            for base, power in self.powers.items()
            if power * sign > 0
        ]
        if count != 1:
            factors.insert(0, tree.number(count))
        # Numbers lead and brackets trail, as in 2πL(T_1 − T_2).
        factors.sort(key=lambda f: isinstance(f, tree.Sum | tree.Call) - isinstance(f, tree.Number))
        return tree.Product(tuple(factors)) if len(factors) > 1 else [*factors, ONE][0]


def monomial(node: Node) -> Monomial:
    return Monomial().include(node)


def multiply(*factors: Node) -> Node:
    return monomial(tree.Product(factors)).node()


def divide(numerator: Node, denominator: Node) -> Node:
    return monomial(numerator).include(denominator, -1).node()


def negate(node: Node) -> Node:
    if isinstance(node, tree.Negative):
        return node.operand
    if isinstance(node, tree.Sum) and any(isinstance(term, tree.Negative) for term in node.terms):
        return add(*map(negate, node.terms))
    return node if node == ZERO else tree.Negative(node)


def terms_of(node: Node) -> list[Node]:
    """The signed terms of a sum, through any brackets that only group them."""
    if isinstance(node, tree.Sum):
        return [term for part in node.terms for term in terms_of(part)]
    if isinstance(node, tree.Negative):
        return [negate(term) for term in terms_of(node.operand)]
    return [] if node == ZERO else [node]


def add(*parts: Node) -> Node:
    """A sum with like terms gathered, led by a positive term if it has one."""
    like: dict[frozenset[tuple[Node, int]], list[Node]] = {}
    for term in (term for part in parts for term in terms_of(part)):
        like.setdefault(frozenset(monomial(term).powers.items()), []).append(term)
    terms = [term for group in like.values() if (term := _gathered(group)) != ZERO]
    terms.sort(key=lambda t: isinstance(t, tree.Negative) and isinstance(t.operand, tree.Number))
    lead = next((i for i, term in enumerate(terms) if not isinstance(term, tree.Negative)), 0)
    if terms:
        terms.insert(0, terms.pop(lead))
    return tree.Sum(tuple(terms)) if len(terms) > 1 else [*terms, ZERO][0]


def _gathered(like_terms: list[Node]) -> Node:
    if len(like_terms) == 1:
        return like_terms[0]
    total = sum((monomial(term).coefficient for term in like_terms), Fraction())
    return Monomial(total, monomial(like_terms[0]).powers).node()


def subtract(minuend: Node, subtrahend: Node) -> Node:
    return add(minuend, tree.Negative(subtrahend))


def raise_to(base: Node, exponent: Fraction) -> Node:
    """A power of a quantity that is not negative."""
    if isinstance(base, tree.Power) and (inner := tree.rational(base.exponent)) is not None:
        base, exponent = base.base, inner * exponent
    elif isinstance(base, tree.Call) and base.function is SQRT:
        base, exponent = base.arguments[0], exponent / 2
    if exponent == 1 or base == ONE or (base == ZERO and exponent > 0):
        return base
    if exponent < 0:
        return raise_to(divide(ONE, base), -exponent)
    if exponent == Fraction(1, 2):
        return tree.Call(SQRT, (base,))
    return tree.Power(base, tree.number(exponent))


def factor_out(terms: Iterable[Node]) -> Node:
    """A sum with the factors that all its terms share in front of a bracket."""
    total = add(*terms)
    if not isinstance(total, tree.Sum):
        return total
    first, *others = (monomial(term) for term in total.terms)
    shared = Monomial()
    for base, power in first.powers.items():
        powers = [power, *(other.powers.get(base, 0) for other in others)]
        if min(powers) > 0 or max(powers) < 0:
            shared.powers[base] = min(powers, key=abs)
    if all(abs(other.coefficient) == abs(first.coefficient) for other in others):
        shared.coefficient = abs(first.coefficient)
    if first.coefficient < 0:
        shared.coefficient *= -1
    if (common := shared.node()) == ONE:
        return total
    return multiply(common, add(*(divide(term, common) for term in total.terms)))


def put(node: Node, replacements: dict[str, Node]) -> Node:
    """Substitute, and tidy only the parts that the substitution touched."""
    if isinstance(node, tree.Symbol):
        return replacements.get(node.name, node)
    if replacements.keys().isdisjoint(tree.occurrences(node)):
        return node
    if isinstance(node, tree.Calculus):
        return tree.substitute(node, replacements)
    parts = tuple(put(child, replacements) for child in tree.children(node))
    match node:
        case tree.Sum():
            return add(*parts)
        case tree.Negative():
            return negate(parts[0])
        case tree.Power(_, exponent) if (value := tree.rational(exponent)) and _is_root(parts[0]):
            return raise_to(parts[0], value)
        case tree.Product() | tree.Quotient():
            return monomial(tree.with_children(node, parts)).node()
        case tree.Call(function) if function.name in _UNDOES and isinstance(parts[0], tree.Call):
            if parts[0].function.name == _UNDOES[function.name]:
                return parts[0].arguments[0]
    return tree.with_children(node, parts)


def _is_root(node: Node) -> bool:
    if isinstance(node, tree.Power):
        return (tree.rational(node.exponent) or Fraction(1)).denominator > 1
    return node in (ZERO, ONE) or (isinstance(node, tree.Call) and node.function is SQRT)
