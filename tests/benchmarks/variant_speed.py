"""What each further variant costs, against a SymPy loop that solves once, and how that grows.

Usage: python tests/benchmarks/variant_speed.py [--growth]

A variant includes all that `derive key` writes in Markdown: sheet, key with its common mistakes,
marking table and answers.csv. Times are CPU time, from the median of several rounds.
"""

import subprocess
import sys
import tempfile
import time

import derive

PLATES = """\
title: Two large plates
statement: >-
  Plates at {{ T_1 }} and {{ T_2 }} have emissivities {{ eps_1 }} and {{ eps_2 }}. Find the flux.
use: [parallel_plates]
given: {T_1: 800 K, T_2: 500 K, eps_1: 0.2, eps_2: 0.7}
find: {q_12: W/m^2}
vary:
  T_1: {from: 500 K, to: 1200 K, step: 10 K}
  T_2: {from: 300 K, to: 700 K, step: 10 K}
  eps_1: {from: 0.1, to: 0.9, step: 0.05}
  eps_2: [0.3, 0.5, 0.7, 0.9]
require: [T_1 > T_2, q_12 > 500 W/m^2]
"""
ROUNDS, FEW, MANY, BY_HAND = 5, 10, 1010, 250


def seconds(function, *arguments):
    start = time.process_time()
    function(*arguments)
    return time.process_time() - start


def class_set(count, seed=1):
    made = derive.class_set(derive.Problem.from_yaml(PLATES), variants=count, seed=seed)
    with tempfile.TemporaryDirectory() as folder:
        made.save(folder)
    return made


def sympy_loop():
    import sympy

    q, sigma, T_1, T_2, eps_1, eps_2 = sympy.symbols("q_12 sigma T_1 T_2 eps_1 eps_2")
    law = sympy.Eq(q, sigma * (T_1**4 - T_2**4) / (1 / eps_1 + 1 / eps_2 - 1))
    (formula,) = sympy.solve(law, q)

    def loop(variants):
        for givens in variants:
            result = formula.subs({sigma: 5.670374419e-8, **givens})
            sympy.latex(formula), sympy.latex(result)

    return loop


def givens_of(made):
    variants = {}
    for row in made.rows:
        if row.role == "given":
            value = int(row.value) if row.value.is_integer() else row.value
            variants.setdefault(row.version, {})[row.symbol] = value
    return list(variants.values())


def compare():
    import sympy

    loop, rounds = sympy_loop(), []
    for seed in range(ROUNDS):
        drawn = givens_of(class_set(BY_HAND, seed))
        variants = [{sympy.Symbol(name): value for name, value in one.items()} for one in drawn]
        before = seconds(loop, variants[::2])
        ours = (seconds(class_set, MANY, seed) - seconds(class_set, FEW, seed)) / (MANY - FEW)
        theirs = (before + seconds(loop, variants[1::2])) / BY_HAND
        rounds.append((theirs / ours, ours * 1e3, theirs * 1e3))
    ratios, (ratio, ours, theirs) = [r[0] for r in sorted(rounds)], sorted(rounds)[ROUNDS // 2]
    print(f"derive key {ours:.2f} ms, SymPy {theirs:.2f} ms: {ratio:.1f} times faster")
    print(f"over {ROUNDS} rounds: {ratios[0]:.1f} to {ratios[-1]:.1f} times")


def one_size(count):
    import resource

    class_set(2)
    before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    taken = seconds(class_set, count)
    grown = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before
    kilobytes = grown / 1024 if sys.platform == "darwin" else grown
    print(f"{count:6,} variants: {taken / count * 1e3:.2f} ms and {kilobytes / count:.0f} kB each")


if __name__ == "__main__":
    if sys.argv[1:] == ["--growth"]:
        for size in (1000, 3000, 10_000):
            subprocess.run([sys.executable, __file__, str(size)], check=True)
    elif sys.argv[1:]:
        one_size(int(sys.argv[1]))
    else:
        compare()
