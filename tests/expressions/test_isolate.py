import math
import random

import pytest

from derive.expressions.isolate import isolate
from derive.expressions.parser import parse_equation
from derive.expressions.plain import plain

PLATES = "q = sigma*(T_1^4 - T_2^4)/(1/eps_1 + 1/eps_2 - 1)"


@pytest.mark.parametrize(
    ("equation", "symbol", "formula"),
    [
        ("eps*sigma*T^4 = alpha*G", "T", "(alpha*G/(eps*sigma))^(1/4)"),
        ("q = h*(T_s - T_inf)", "T_s", "T_inf + q/h"),
        ("q = h*(T_s - T_inf)", "T_inf", "T_s - q/h"),
        (PLATES, "T_2", "(T_1^4 - q*(1/eps_1 + 1/eps_2 - 1)/sigma)^(1/4)"),
        ("4*pi*L^2*G = 4*pi*r^2*sigma*T^4", "T", "(L^2*G/(r^2*sigma))^(1/4)"),
        ("J = eps*E + (1 - eps)*G", "eps", "(J - G)/(E - G)"),
    ],
)
def test_the_textbook_form_is_kept(equation, symbol, formula):
    (branch,) = isolate(parse_equation(equation), symbol, signed=False).branches
    assert plain(branch) == formula


@pytest.mark.parametrize("equation", ["q = a*x^4 + h*x", "y = x*exp(x)", "y = x + sin(x)"])
def test_what_has_no_neat_form_is_left_to_iteration(equation):
    assert isolate(parse_equation(equation), "x") is None


def python_value(text, values):
    functions = {
        name: getattr(math, name) for name in "exp sqrt sin cos tan asin acos atan log10".split()
    }
    code = compile(text.replace("^", "**"), "formula", "eval")
    return eval(code, {**functions, "ln": math.log, "pi": math.pi}, values)  # noqa: S307


def random_formula(generator, depth):
    if depth == 0:
        return generator.choice("xxabc2")
    first, second = (random_formula(generator, generator.randrange(depth)) for _ in range(2))
    forms = [
        "({} + {})",
        "({} - {})",
        "({}*{})",
        "({}/{})",
        "{}^2",
        "{}^4",
        "sqrt({})",
        "exp({})",
        "ln({})",
    ]
    return (
        generator.choice(forms[:4] * 3 + forms)
        .format(first, second)
        .replace("^2^", "^")
        .replace("^4^", "^")
    )


def test_one_branch_always_gives_the_value_back():
    generator, solved = random.Random(1), 0
    for _ in range(1500):
        formula = random_formula(generator, 4)
        values = {name: generator.uniform(0.5, 2) for name in "xabc"}
        try:
            values["y"] = python_value(formula, values)
            moved = python_value(formula, values | {"x": values["x"] * 1.01})
        except (ArithmeticError, ValueError):
            continue
        result = isolate(parse_equation(f"y = {formula}"), "x")
        if not result or math.isclose(moved, values["y"], rel_tol=1e-5, abs_tol=1e-9):
            continue
        found = []
        for branch in result.branches:
            try:
                found.append(python_value(plain(branch), values))
            except (ArithmeticError, ValueError):
                continue
        assert any(abs(x - values["x"]) < 1e-5 for x in found), formula
        solved += 1
    assert solved > 500
