import pint
import pytest
import sympy

import derive

KEYS = {"use": ["emissive_power"], "given": {"T": "800 K", "eps": 0.5}, "find": {"E": "kW/m^2"}}
EMITTED = 0.5 * 5.670374419e-8 * 800**4


def test_an_answer_as_a_float_a_quantity_and_in_sympy():
    answer = derive.solve(KEYS)["E"]
    assert (answer.symbol, answer.unit, answer.case) == ("E", "kW/m^2", None)
    assert float(answer) == pytest.approx(EMITTED / 1000)
    assert answer.to("W/m2") == pytest.approx(EMITTED)
    assert (answer.quantity * pint.Quantity(2, "m^2")).m_as("W") == pytest.approx(2 * EMITTED)
    assert isinstance(answer.expression, sympy.Float)


def test_temperatures_and_differences_reach_pint_as_what_they_are():
    given = {"T_1": pint.Quantity(100, "degC"), "dT": pint.Quantity(9, "delta_degF")}
    keys = {
        "equations": ["T_2 = T_1 + dT", "dT_2 = 2*dT"],
        "given": given,
        "find": {"T_2": "°C", "dT_2": "°C"},
    }
    solution = derive.solve(keys)
    assert solution["T_2"].quantity.m_as("K") == pytest.approx(378.15)
    assert solution["dT_2"].quantity.m_as("K") == pytest.approx(10)
    assert solution["dT_2"].to("°F") == pytest.approx(18)


@pytest.mark.parametrize("unit", ["W/m**2/K", "Btu/hour/foot**2/delta_degF", "kW/cm**2/K"])
def test_pint_quantities_as_givens(unit):
    h = pint.Quantity(10, "W/m**2/K").to(unit)
    keys = {
        "use": "convection",
        "given": {"h": h, "T_s": "310 K", "T_inf": "300 K"},
        "find": {"q_conv": "W/m2"},
    }
    assert derive.solve(keys)["q_conv"].value == pytest.approx(100, rel=1e-6)


def test_with_given_leaves_the_problem_as_it_was():
    problem = derive.Problem.from_dict(KEYS)
    assert problem.with_given(T="400 K").solve()["E"].value == pytest.approx(EMITTED / 16000)
    assert problem.solve()["E"].value == pytest.approx(EMITTED / 1000)


def test_a_key_must_pick_one_answer():
    solution = derive.solve("roof-with-wind")
    with pytest.raises(KeyError, match="white paint"):
        solution["T_s"]


def test_a_solution_displays_itself_and_saves_by_ending(tmp_path):
    solution = derive.solve(KEYS)
    assert r"\boxed{11.6" in solution._repr_markdown_()
    solution.save(tmp_path / "new" / "a.tex")
    assert (tmp_path / "new" / "a.tex").read_text().startswith(r"\documentclass")


def test_a_law_exposes_its_sympy_equation():
    power, sigma, temperature = sympy.symbols("E_b sigma T")
    assert derive.law("Stefan Boltzmann").equations == (sympy.Eq(power, sigma * temperature**4),)


def test_every_exported_name_exists():
    assert [name for name in derive.__all__ if getattr(derive, name, None) is None] == []
    assert not isinstance(derive.solve, type(derive))
