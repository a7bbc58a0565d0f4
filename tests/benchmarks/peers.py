"""Two parallel plates in each of the tools that derive is compared with.

Each function sets a tool up, and returns what it does for one set of givens.
Usage, for one problem in a process of its own: python tests/benchmarks/peers.py NAME
"""

import sys

SIGMA = 5.670374419e-8


def sympy_by_hand():
    import sympy

    q, sigma, T_1, T_2, eps_1, eps_2 = sympy.symbols("q_12 sigma T_1 T_2 eps_1 eps_2")
    law = sympy.Eq(q, sigma * (T_1**4 - T_2**4) / (1 / eps_1 + 1 / eps_2 - 1))
    (formula,) = sympy.solve(law, q)
    symbols = {symbol.name: symbol for symbol in formula.free_symbols}

    def variant(givens):
        result = formula.subs({sigma: SIGMA} | {symbols[name]: x for name, x in givens.items()})
        return sympy.latex(formula) + sympy.latex(result)

    return variant


def handcalcs_with_pint():
    import pint
    from handcalcs.decorator import handcalc

    units = pint.UnitRegistry()
    sigma = SIGMA * units("W/m^2/K^4")

    def plates(sigma, T_1, T_2, eps_1, eps_2):
        q_12 = sigma * (T_1**4 - T_2**4) / (1 / eps_1 + 1 / eps_2 - 1)
        return q_12

    typeset = handcalc()(plates)

    def variant(givens):
        temperatures = (givens[name] * units.K for name in ("T_1", "T_2"))
        return typeset(sigma, *temperatures, givens["eps_1"], givens["eps_2"])[0]

    return variant


def efficalc_report():
    from efficalc import Calculation, Input, brackets
    from efficalc.report_builder import ReportBuilder

    def plates():
        sigma = Input("sigma", SIGMA, "W/m^2/K^4")
        T_1, T_2 = Input("T_1", 800, "K"), Input("T_2", 500, "K")
        eps_1, eps_2 = Input("eps_1", 0.2), Input("eps_2", 0.7)
        flux = sigma * brackets(T_1**4 - T_2**4) / brackets(1 / eps_1 + 1 / eps_2 - 1)
        Calculation("q_12", flux, "W/m^2")

    return lambda givens: ReportBuilder(plates, givens).get_html_as_str()


PEERS = {"SymPy": sympy_by_hand, "handcalcs": handcalcs_with_pint, "efficalc": efficalc_report}

if __name__ == "__main__":
    print(PEERS[sys.argv[1]]()({"T_1": 800, "T_2": 500, "eps_1": 0.2, "eps_2": 0.7}))
