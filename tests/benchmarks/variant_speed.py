"""What each further variant costs, beside each of the peers, and how that grows.

Usage: python tests/benchmarks/variant_speed.py [--growth]

A variant includes all that `derive key` writes in Markdown: sheet, key with its common mistakes,
marking table and answers.csv. Times are CPU time, from the median of several rounds.
"""

import statistics
import subprocess
import sys
import tempfile
import time

from peers import PEERS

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
ROUNDS, FEW, MANY, BY_PEERS = 7, 10, 1010, 250


def seconds(function, *arguments):
    start = time.process_time()
    function(*arguments)
    return time.process_time() - start


def class_set(count, seed=1):
    made = derive.class_set(derive.Problem.from_yaml(PLATES), variants=count, seed=seed)
    with tempfile.TemporaryDirectory() as folder:
        made.save(folder)
    return made


def givens_of(made):
    variants = {}
    for row in made.rows:
        if row.role == "given":
            value = int(row.value) if row.value.is_integer() else row.value
            variants.setdefault(row.version, {})[row.symbol] = value
    return list(variants.values())


def each_of(variant, variants):
    for givens in variants:
        variant(givens)


def compare():
    peers, rounds = {name: set_up() for name, set_up in PEERS.items()}, []
    for seed in range(ROUNDS):
        drawn = givens_of(class_set(BY_PEERS, seed))
        # Half before and half after, so that a drift in the machine's speed falls on both sides.
        before = {name: seconds(each_of, peer, drawn[::2]) for name, peer in peers.items()}
        ours = (seconds(class_set, MANY, seed) - seconds(class_set, FEW, seed)) / (MANY - FEW)
        after = {name: seconds(each_of, peer, drawn[1::2]) for name, peer in peers.items()}
        rounds.append({"derive": ours} | {n: (before[n] + after[n]) / BY_PEERS for n in peers})
    for name in rounds[0]:
        taken = statistics.median(one[name] for one in rounds)
        ratios = [one[name] / one["derive"] for one in rounds]
        spread = f"{statistics.median(ratios):5.1f} times ({min(ratios):.1f} to {max(ratios):.1f})"
        print(f"{name:10}{taken * 1e3:6.2f} ms, {spread}")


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
