from math import pi

import pytest

import derive
from derive.errata.slips import student_slips
from derive.solver.solve import solve_case

SIGMA = 5.670374419e-8


def slips_of(keys):
    return student_slips(solve_case(derive.Problem.from_dict(keys)._file.cases[0]))


def test_the_usual_slips_come_in_order_with_their_values():
    slips = slips_of(
        {
            "use": ["emissive_power", "sphere_area"],
            "equations": ["Q = E*A"],
            "given": {"T": "400 °C", "D": "30 cm", "eps": 0.8},
            "find": ["Q"],
        }
    )
    right = 0.8 * SIGMA * 673.15**4 * pi * 0.3**2
    factors = [(400 / 673.15) ** 4, 1e4, 1 / 4, 1 / 0.8, 1 / 0.3, 1 / pi]
    assert [slip.kind for slip in slips] == ["scale", "unit", "radius", "factor", "power", "pi"]
    assert [slip.values["Q"] for slip in slips] == pytest.approx([right * k for k in factors])


def test_a_slip_that_changes_no_answer_is_left_out():
    black = {"use": ["emissive_power"], "given": {"T": "400 K", "eps": 1}, "find": ["E"]}
    assert slips_of(black) == []


def test_a_slip_in_an_iterated_balance_satisfies_the_slipped_balance():
    slips = slips_of(
        {
            "use": ["large_surroundings", "convection"],
            "equations": ["q = q_rad + q_conv"],
            "given": {
                "q": "800 W/m^2",
                "eps": 0.6,
                "h": "9 W/m^2·K",
                "T_inf": "300 K",
                "T_surr": "280 K",
            },
            "find": ["T_s"],
        }
    )
    t = next(slip for slip in slips if slip.kind == "factor").values["T_s"]
    assert SIGMA * (t**4 - 280**4) + 9 * (t - 300) == pytest.approx(800)
