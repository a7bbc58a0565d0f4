"""How often `derive verify` excuses a random mistake, and how often it names a planted slip.

Usage: python tests/benchmarks/verdict_rates.py [TRIALS_PER_ROW] [SEED]

The right answers and the slips are worked by the plain Python below, and not by derive.
"""

import random
import sys
from collections import Counter
from dataclasses import dataclass
from math import cos, exp, pi, radians, sqrt
from types import SimpleNamespace

import derive

SIGMA = 5.670374419e-8
C_2, C_3 = 14387.76877, 2897.771955
SIGMA_US = SIGMA / 3.154590745 / 1.8**4


def fraction(product):
    x = C_2 / product
    terms = (
        exp(-n * x) / n * (x**3 + 3 * x**2 / n + 6 * x / n**2 + 6 / n**3) for n in range(1, 60)
    )
    return 15 / pi**4 * sum(terms)


def root(balance, low=1.0, high=5000.0):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if balance(middle) > 0 else (low, middle)
    return low


def disks(r_1, r_2, gap):
    s = 1 + (gap**2 + r_2**2) / r_1**2
    return (s - sqrt(s**2 - 4 * (r_2 / r_1) ** 2)) / 2


def roof(g, wind=1):
    return root(
        lambda t: (
            g.alpha_s * g.G_solar
            - g.eps * SIGMA * (t**4 - g.T_surr**4)
            - wind * g.h * (t - g.T_inf - 273.15)
        )
    )


def duct(g, zero=273.15):
    """Two surfaces and a reradiating wall, as resistances."""
    space = 1 / (g.A_1 * (g.F_12 + (1 - g.F_12) / 2))
    surfaces = sum((1 - eps) / (eps * g.A_1) for eps in (g.eps_1, g.eps_2))
    return SIGMA * ((g.T_1 + zero) ** 4 - (g.T_2 + zero) ** 4) / (space + surfaces)


def plates(g, zero=273.15, one=1, cold=1, sigma=SIGMA):
    powers = (g.T_1 + zero) ** 4 - cold * (g.T_2 + zero) ** 4
    return sigma * powers / (1 / g.eps_1 + 1 / g.eps_2 - one)


def ball(g, size=1.0, area=lambda d: pi * d**2, zero=273.15):
    return g.eps * SIGMA * (g.T + zero) ** 4 * area(g.D / 100 * size)


def sunlit(g, angle=radians, diffuse=1, sky=1):
    solar = g.G_D * cos(angle(g.theta)) + diffuse * g.G_d
    return g.alpha_s * solar + g.eps * SIGMA * (sky * g.T_sky**4 - g.T_s**4)


def pipe(g, sigma=SIGMA_US, zero=459.67, around=pi):
    area = around * g.D / 12 * g.L
    return g.eps * sigma * area * ((g.T_s + zero) ** 4 - (g.T_surr + zero) ** 4)


def spheres(g, power=2, size=1.0, around=pi):
    resistance = 1 / g.eps_1 + (1 - g.eps_2) / g.eps_2 * (g.D_1 / g.D_2) ** power
    return SIGMA * around * (g.D_1 * size) ** 2 * (g.T_1**4 - g.T_2**4) / resistance


def patch(g, angle=radians, power=2, share=pi):
    cosines = cos(angle(g.theta_1)) * cos(angle(g.theta_2))
    return SIGMA * g.T**4 / share * g.A_1 * g.A_2 * 1e-8 * cosines / g.r**power


@dataclass
class Problem:
    keys: dict
    # Each given's lowest and highest value, its step and its unit.
    givens: dict
    answer: tuple
    right: object
    # The kind of slip, words that its cause must hold (any of them), and what it gives.
    slips: tuple = ()
    swappable: tuple = ()


EPS = (0.15, 0.95, 0.05, "")
SCALE, RADIUS = "absolute temperature", "radius"
PROBLEMS = [
    Problem(
        {"use": ["parallel_plates"]},
        {"T_1": (420, 890, 5, "°C"), "T_2": (125, 380, 5, "°C"), "eps_1": EPS, "eps_2": EPS},
        ("q_12", "W/m^2"),
        plates,
        (
            ("°C or °F", SCALE, lambda g: plates(g, zero=0)),
            ("dropped term", "omitting the term 1", lambda g: plates(g, one=0)),
            ("dropped term", "omitting the term T₂⁴", lambda g: plates(g, cold=0)),
            ("sign", "T₂⁴ the wrong sign", lambda g: plates(g, cold=-1)),
            ("constant's units", "value of σ", lambda g: plates(g, sigma=SIGMA_US)),
        ),
    ),
    Problem(
        {"use": ["emissive_power", "sphere_area"], "equations": ["Q = E*A"]},
        {"T": (150, 950, 5, "°C"), "D": (12, 48, 1, "cm"), "eps": EPS},
        ("Q", "W"),
        ball,
        (
            ("°C or °F", SCALE, lambda g: ball(g, zero=0)),
            ("diameter for radius", RADIUS, lambda g: ball(g, size=2)),
            ("diameter for radius", RADIUS, lambda g: ball(g, size=0.5)),
            ("dropped π", "factor π", lambda g: ball(g, area=lambda d: d**2)),
            ("dropped square", "D for D²", lambda g: ball(g, area=lambda d: pi * d)),
            ("power of ten", "converting|power of ten", lambda g: ball(g, size=100)),
        ),
    ),
    Problem(
        {"use": ["solar_irradiation", "net_solar_gain"]},
        {
            "G_D": (520, 900, 10, "W/m^2"),
            "G_d": (110, 300, 10, "W/m^2"),
            "theta": (15, 40, 1, "°"),
            "T_s": (295, 330, 1, "K"),
            "T_sky": (235, 275, 1, "K"),
            "alpha_s": (0.65, 0.95, 0.05, ""),
            "eps": (0.15, 0.6, 0.05, ""),
        },
        ("q_net", "W/m^2"),
        sunlit,
        (
            ("degrees for radians", "set to radians", lambda g: sunlit(g, angle=float)),
            ("dropped term", "omitting the term G_d", lambda g: sunlit(g, diffuse=0)),
            ("dropped term", "omitting the term T_sky⁴", lambda g: sunlit(g, sky=0)),
            ("sign", "G_d the wrong sign", lambda g: sunlit(g, diffuse=-1)),
        ),
        (("alpha_s", "eps"), ("T_s", "T_sky")),
    ),
    Problem(
        {"use": ["large_surroundings", "cylinder_area"]},
        {
            "T_s": (250, 650, 5, "°F"),
            "T_surr": (55, 95, 1, "°F"),
            "D": (2.5, 9.5, 0.5, "in"),
            "L": (12, 48, 1, "ft"),
            "eps": EPS,
        },
        ("Q_rad", "Btu/h"),
        pipe,
        (
            ("°C or °F", SCALE, lambda g: pipe(g, zero=0)),
            ("constant's units", "value of σ", lambda g: pipe(g, sigma=SIGMA)),
            ("dropped π", "factor π", lambda g: pipe(g, around=1)),
            ("diameter for radius", RADIUS, lambda g: pipe(g, around=2 * pi)),
        ),
    ),
    Problem(
        {"use": ["concentric_spheres"]},
        {
            "T_1": (610, 950, 5, "K"),
            "T_2": (290, 480, 5, "K"),
            "D_1": (0.22, 0.48, 0.01, "m"),
            "D_2": (0.55, 0.85, 0.01, "m"),
            "eps_1": (0.55, 0.95, 0.05, ""),
            "eps_2": (0.15, 0.45, 0.05, ""),
        },
        ("Q_12", "W"),
        spheres,
        (
            ("dropped square", "for (D₁/D₂)²", lambda g: spheres(g, power=1)),
            ("diameter for radius", RADIUS, lambda g: spheres(g, size=2)),
            ("dropped π", "factor π", lambda g: spheres(g, around=1)),
        ),
        (("eps_1", "eps_2"),),
    ),
    Problem(
        {
            "use": ["blackbody_intensity"],
            "equations": ["Q = I_b*A_1*cos(theta_1)*A_2*cos(theta_2)/r^2"],
        },
        {
            "T": (520, 980, 10, "K"),
            "A_1": (2, 4.5, 0.5, "cm^2"),
            "A_2": (5, 9.5, 0.5, "cm^2"),
            "theta_1": (46, 65, 1, "°"),
            "theta_2": (15, 42, 1, "°"),
            "r": (0.35, 0.85, 0.05, "m"),
        },
        ("Q", "W"),
        patch,
        (
            ("degrees for radians", "set to radians", lambda g: patch(g, angle=float)),
            ("dropped square", "r for r²", lambda g: patch(g, power=1)),
            ("dropped π", "by π", lambda g: patch(g, share=1)),
        ),
    ),
    Problem(
        {
            "use": ["absorbed_solar", "large_surroundings", "convection"],
            "equations": ["q_solar = q_rad + q_conv"],
        },
        {
            "G_solar": (620, 980, 10, "W/m^2"),
            "alpha_s": (0.75, 0.95, 0.05, ""),
            "eps": (0.15, 0.55, 0.05, ""),
            "h": (4, 12, 1, "W/m^2·K"),
            "T_inf": (15, 35, 1, "°C"),
            "T_surr": (255, 285, 1, "K"),
        },
        ("T_s", "K"),
        roof,
        (("dropped term", "omitting the term q_conv", lambda g: roof(g, wind=0)),),
        (("alpha_s", "eps"),),
    ),
    Problem(
        {"use": ["band_power"]},
        {
            "T": (1250, 2950, 10, "K"),
            "lambda_1": (0.45, 0.95, 0.05, "µm"),
            "lambda_2": (1.2, 3.8, 0.1, "µm"),
        },
        ("E_band", "W/m^2"),
        lambda g: (fraction(g.lambda_2 * g.T) - fraction(g.lambda_1 * g.T)) * SIGMA * g.T**4,
    ),
    Problem(
        {"use": ["blackbody_fraction"]},
        {"T": (1210, 2950, 10, "K"), "lambda": (0.85, 2.45, 0.05, "µm")},
        ("f", ""),
        lambda g: fraction(getattr(g, "lambda") * g.T),
    ),
    Problem(
        {"use": ["wien"]},
        {"T": (1200, 9800, 10, "°R")},
        ("lambda_max", "µm"),
        lambda g: C_3 * 1.8 / g.T,
        (("constant's units", "value of C₃", lambda g: C_3 / g.T),),
    ),
    Problem(
        {"use": ["coaxial_disks"]},
        {
            "r_1": (0.12, 0.28, 0.01, "m"),
            "r_2": (0.32, 0.58, 0.01, "m"),
            "L": (0.62, 0.95, 0.01, "m"),
        },
        ("F_12", ""),
        lambda g: disks(g.r_1, g.r_2, g.L),
        (("diameter for radius", RADIUS, lambda g: disks(2 * g.r_1, 2 * g.r_2, g.L)),),
        (("r_1", "r_2"), ("r_2", "L")),
    ),
    Problem(
        {
            "enclosure": {1: {"is": ["flat"]}, 2: {"is": ["flat"]}, 3: {"is": ["reradiating"]}},
            "equations": ["A_2 = A_1", "A_3 = 4*A_1"],
        },
        {
            "T_1": (620, 950, 5, "°C"),
            "T_2": (180, 420, 5, "°C"),
            "eps_1": EPS,
            "eps_2": EPS,
            "A_1": (1.2, 4.8, 0.1, "m^2"),
            "F_12": (0.15, 0.45, 0.01, ""),
        },
        ("Q_1", "W"),
        duct,
        (("°C or °F", SCALE, lambda g: duct(g, zero=0)),),
    ),
]


def draw(problem, generator):
    return {
        name: round(low + step * generator.randint(0, round((high - low) / step)), 6)
        for name, (low, high, step, _) in problem.givens.items()
    }


def keys_of(problem, values, number, digits):
    symbol, unit = problem.answer
    given = {name: f"{value:g} {problem.givens[name][3]}" for name, value in values.items()}
    printed = {symbol: f"{number:.{digits - 1}e} {unit}"}
    return {**problem.keys, "given": given, "find": {symbol: unit}, "printed": printed}


def check(problem, values, number, digits):
    return derive.verify(keys_of(problem, values, number, digits)).checks[0]


def random_mistakes(trials, digits, seed):
    """The shares of answers 2 to 50% off that are called explained, and that get a cause."""
    generator, counts = random.Random(seed), Counter()
    while counts["all"] < trials:
        problem = PROBLEMS[counts["all"] % len(PROBLEMS)]
        values = draw(problem, generator)
        right = problem.right(SimpleNamespace(**values))
        wrong = right * (1 + generator.choice((-1, 1)) * generator.uniform(0.02, 0.5))
        if 0.02 <= abs(float(f"{wrong:.{digits - 1}e}") / right - 1) <= 0.5:
            found = check(problem, values, wrong, digits)
            counts.update(all=1, explained=found.verdict == "explained")
            counts["blamed"] += "Likely slip" in (found.cause or "")
    return counts["explained"] / trials, counts["blamed"] / trials


def mistype(problem, values, generator):
    """Two neighbouring digits of a given transposed, or one of them off by one."""
    name = generator.choice(list(values))
    text = f"{values[name]:g}"
    first = next(i for i, digit in enumerate(text) if digit in "123456789")
    i = generator.choice([i for i in range(first, len(text)) if text[i] != "."])
    if generator.random() < 0.5 and text[i + 1 : i + 2].isdigit():
        text = text[:i] + text[i + 1] + text[i] + text[i + 2 :]
    else:
        digit = min(max(int(text[i]) + generator.choice((-1, 1)), 1), 9)
        text = f"{text[:i]}{digit}{text[i + 1 :]}"
    unit = problem.givens[name][3]
    words = f"= {float(text):g}{'' if unit == '°' else ' '}{unit[:1]}"
    return words, problem.right(SimpleNamespace(**{**values, name: float(text)}))


def plant(kind, generator):
    """A problem, its givens, the words that name the slip, and the number that it leads to."""
    own = [(p, words, slip) for p in PROBLEMS for k, words, slip in p.slips if k == kind]
    if own and (kind not in ("sign", "power of ten") or generator.random() < 0.5):
        problem, words, slip = generator.choice(own)
        values = draw(problem, generator)
        return problem, values, words, slip(SimpleNamespace(**values))
    problem = generator.choice([p for p in PROBLEMS if p.swappable or kind != "givens swapped"])
    values = draw(problem, generator)
    right = problem.right(SimpleNamespace(**values))
    if kind == "givens swapped":
        a, b = generator.choice(problem.swappable)
        swapped = SimpleNamespace(**{**values, a: values[b], b: values[a]})
        return problem, values, "swapping", problem.right(swapped)
    if kind == "mistyped given":
        return problem, values, *mistype(problem, values, generator)
    if kind == "sign":
        return problem, values, "the result the wrong sign", -right
    power = generator.choice((-3, -2, -1, 1, 2, 3))
    return problem, values, "power of ten|converting", right * 10.0**power


KINDS = (
    "°C or °F",
    "power of ten",
    "sign",
    "diameter for radius",
    "degrees for radians",
    "dropped square",
    "dropped π",
    "dropped term",
    "givens swapped",
    "mistyped given",
    "constant's units",
)


def planted_slips(trials, digits, seed, missed=None):
    """For each kind, the share of slips named rightly. One under 2% off is drawn again."""
    generator, rates = random.Random(seed), {}
    for kind in KINDS:
        named = []
        while len(named) < trials:
            problem, values, words, number = plant(kind, generator)
            if abs(number / problem.right(SimpleNamespace(**values)) - 1) >= 0.02:
                found = check(problem, values, number, digits)
                named.append(any(word in (found.cause or "") for word in words.split("|")))
                if missed is not None and not named[-1]:
                    missed.append((kind, words, values, found))
        rates[kind] = sum(named) / trials
    return rates


def main(trials=1200, seed=1):
    print(f"Random answers 2 to 50% off, {trials} in each row")
    for digits in (2, 3, 4, 5):
        explained, blamed = random_mistakes(trials, digits, seed)
        print(f"  {digits} digits: explained {explained:.2%}, given a cause {blamed:.2%}")
    print(f"Planted slips named rightly, {trials // 20} of each kind, at 3, 4 and 5 digits")
    columns = [planted_slips(trials // 20, digits, seed) for digits in (3, 4, 5)]
    for kind in KINDS:
        print(f"  {kind:22}" + "".join(f"{rates[kind]:8.1%}" for rates in columns))
    means = (sum(rates.values()) / len(KINDS) for rates in columns)
    print(f"  {'all':22}" + "".join(f"{mean:8.1%}" for mean in means))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
