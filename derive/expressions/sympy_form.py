"""Conversion to and from SymPy, node by node: no text is ever handed to SymPy's parser."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import sympy

from derive.expressions import algebra, tree
from derive.expressions.functions import ELEMENTARY, SQRT
from derive.expressions.tree import Equation, Node

_SYMPY_NAMES = {"ln": "log", "abs": "Abs"}
_OUR_NAMES = {theirs: ours for ours, theirs in _SYMPY_NAMES.items()}


def to_sympy(node: Node | Equation, symbols: Mapping[str, Any] | None = None) -> Any:
    """`symbols` holds SymPy symbols with their assumptions; any other name is a plain symbol."""
    if isinstance(node, Equation):
        return sympy.Eq(to_sympy(node.left, symbols), to_sympy(node.right, symbols), evaluate=False)
    return node_to_sympy(node, [to_sympy(child, symbols) for child in tree.children(node)], symbols)


def node_to_sympy(node: Node, parts: list[Any], symbols: Mapping[str, Any] | None = None) -> Any:
    """One node, whose children have been converted already."""

    def symbol(name: str) -> Any:
        return symbols[name] if symbols and name in symbols else sympy.Symbol(name)

    match node:
        case tree.Symbol(name):
            return symbol(name)
        case tree.Number(text):
            exact = tree.rational(node)
            if exact is None:
                return sympy.pi if text == "pi" else sympy.oo
            if exact.denominator > 10**9:
                return sympy.Float(node.value)
            return sympy.Rational(exact.numerator, exact.denominator)
        case tree.Amount(quantity):
            return sympy.Float(quantity.si)
        case tree.Negative():
            return -parts[0]
        case tree.Sum():
            return sympy.Add(*parts)
        case tree.Product():
            return sympy.Mul(*parts)
        case tree.Quotient():
            return parts[0] / parts[1]
        case tree.Power():
            return parts[0] ** parts[1]
        case tree.Call(function) if function.to_sympy:
            return function.to_sympy(*parts)
        case tree.Call(function) if function.name == "log10":
            return sympy.log(parts[0], 10)
        case tree.Call(function) if function.name in ELEMENTARY:
            return getattr(sympy, _SYMPY_NAMES.get(function.name, function.name))(*parts)
        case tree.Call(function):
            return sympy.Function(function.name)(*parts)
        case tree.Calculus("derivative", _, variable):
            return sympy.Derivative(parts[0], symbol(variable))
        case tree.Calculus("limit", _, variable):
            return sympy.Limit(parts[0], symbol(variable), parts[1])
        case tree.Calculus(operator, _, variable):
            operation = sympy.Integral if operator == "integral" else sympy.Sum
            return operation(parts[0], (symbol(variable), *parts[1:]))


def from_sympy(expression: Any) -> Node:
    """A tree for an elementary expression, positive terms first. Others raise ValueError."""
    if expression.is_Symbol:
        return tree.Symbol(expression.name)
    if expression.is_Rational:
        return tree.number(Fraction(int(expression.p), int(expression.q)))
    if expression.is_Float:
        return tree.number(float(expression))
    if expression in (sympy.pi, sympy.oo):
        return tree.PI if expression == sympy.pi else tree.INFINITY
    if expression.is_Add:
        return algebra.add(*map(from_sympy, expression.as_ordered_terms()))
    if expression.is_Mul:
        return algebra.multiply(*map(from_sympy, expression.as_ordered_factors()))
    if expression.is_Pow:
        base, exponent = expression.args
        if exponent.is_negative:
            return algebra.divide(tree.ONE, from_sympy(base**-exponent))
        if exponent == sympy.S.Half:
            return tree.Call(SQRT, (from_sympy(base),))
        return tree.Power(from_sympy(base), from_sympy(exponent))
    name = _OUR_NAMES.get(type(expression).__name__, type(expression).__name__)
    if name not in ELEMENTARY:
        raise ValueError(f"{name} is not an elementary function")
    return tree.Call(ELEMENTARY[name], tuple(map(from_sympy, expression.args)))
