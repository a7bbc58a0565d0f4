"""The elementary functions that any equation may call."""

import math

from derive.expressions.tree import Function


def _exp(x: float) -> float:
    # Planck's law divides by this, and is rightly zero where it overflows.
    return math.exp(x) if x < 709 else math.inf


EXP = Function("exp", _exp)
LN = Function("ln", math.log)
LOG10 = Function("log10", math.log10)
SQRT = Function("sqrt", math.sqrt)
ABS = Function("abs", abs)
SIN = Function("sin", math.sin)
COS = Function("cos", math.cos)
TAN = Function("tan", math.tan)
ASIN = Function("asin", math.asin)
ACOS = Function("acos", math.acos)
ATAN = Function("atan", math.atan)

TRIGONOMETRIC = (SIN, COS, TAN)
INVERSE_TRIGONOMETRIC = (ASIN, ACOS, ATAN)
ELEMENTARY = {f.name: f for f in (EXP, LN, LOG10, SQRT, ABS, SIN, COS, TAN, ASIN, ACOS, ATAN)}
