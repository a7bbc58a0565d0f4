"""Both tables of materials, read through problems as a user meets them."""

from itertools import pairwise

import pytest

import derive
from derive.laws.materials import EMISSIVITIES, SOLAR_PROPERTIES

SOLAR = {
    "aluminium, polished": (0.09, 0.03),
    "aluminium, anodised": (0.14, 0.84),
    "aluminium foil": (0.15, 0.05),
    "copper, polished": (0.18, 0.03),
    "copper, tarnished": (0.65, 0.75),
    "stainless steel, polished": (0.37, 0.60),
    "stainless steel, dull": (0.50, 0.21),
    "black nickel oxide": (0.92, 0.08),
    "black chrome": (0.87, 0.09),
    "concrete": (0.60, 0.88),
    "asphalt": (0.90, 0.90),
    "black paint": (0.97, 0.97),
    "white paint": (0.14, 0.93),
    "snow": (0.28, 0.97),
    "skin": (0.62, 0.97),
}
AGAINST_TEMPERATURE = {
    "aluminium, polished film": {100: 0.02, 200: 0.03, 300: 0.04, 400: 0.05, 600: 0.06},
    "aluminium, bright foil": {100: 0.06, 200: 0.06, 300: 0.07},
    "aluminium, anodised": {300: 0.82, 400: 0.76},
    "chromium, polished": {100: 0.05, 200: 0.07, 300: 0.10, 400: 0.12, 600: 0.14},
    "copper, polished": {300: 0.03, 400: 0.03, 600: 0.04, 800: 0.04, 1000: 0.04},
    "copper, oxidised": {600: 0.50, 800: 0.58, 1000: 0.80},
    "gold, polished": {
        100: 0.01,
        200: 0.02,
        300: 0.03,
        400: 0.03,
        600: 0.04,
        800: 0.05,
        1000: 0.06,
    },
    "gold, bright foil": {100: 0.06, 200: 0.07, 300: 0.07},
}


def answer(law, wanted, **given):
    return derive.solve({"use": [law], "given": given, "find": [wanted]})[wanted].value


def emissivity(material, kelvin):
    return answer("tabulated_emissivity", "eps", eps_T=material, T=f"{kelvin} K")


def test_no_material_goes_unchecked():
    assert (len(SOLAR_PROPERTIES), len(EMISSIVITIES)) == (len(SOLAR), len(AGAINST_TEMPERATURE))


@pytest.mark.parametrize("material", SOLAR)
def test_solar_absorptivity_and_emissivity(material):
    alpha_s = answer("absorbed_solar", "q_solar", alpha_s=material, G_solar="1 W/m^2")
    assert (alpha_s, answer("kirchhoff", "alpha", eps=material)) == pytest.approx(SOLAR[material])


@pytest.mark.parametrize("material", AGAINST_TEMPERATURE)
def test_emissivity_at_and_between_the_tabulated_temperatures(material):
    row = AGAINST_TEMPERATURE[material]
    assert {kelvin: emissivity(material, kelvin) for kelvin in row} == pytest.approx(row)
    for low, high in pairwise(row):
        between = emissivity(material, 0.75 * low + 0.25 * high)
        assert between == pytest.approx(0.75 * row[low] + 0.25 * row[high])


@pytest.mark.parametrize("material", AGAINST_TEMPERATURE)
def test_a_temperature_outside_the_table_is_refused(material):
    low, high = min(AGAINST_TEMPERATURE[material]), max(AGAINST_TEMPERATURE[material])
    for kelvin in (low - 1, high + 1):
        with pytest.raises(derive.DeriveError, match=rf"{low}\b.*{high}\b"):
            emissivity(material, kelvin)


def test_american_spellings_name_the_same_material():
    assert answer("kirchhoff", "alpha", eps="Anodized aluminum") == pytest.approx(0.84)
