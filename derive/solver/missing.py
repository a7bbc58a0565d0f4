"""When the givens are too few: what to supply, or the symbols that cancel and need no value."""

from collections.abc import Iterator

from derive.errors import DeriveError, Faults, listed, nearest
from derive.laws import all_laws
from derive.laws import variables as v
from derive.laws.constants import CONSTANTS
from derive.solver import structure
from derive.solver.planner import Underdetermined
from derive.system.givens import Setup
from derive.system.model import EquationSystem

# Laws whose symbols fit many problems where the law itself would be wrong.
_NEVER_SUGGESTED = ("symmetry", "superposition")


def free_symbols(system: EquationSystem, gap: Underdetermined, most: int = 1000) -> list[str]:
    """A set of symbols that would close the gap, from those that a problem usually gives."""
    equations, chosen = gap.equations, list[str]()
    while len(chosen) < most and (options := _options(system, equations, gap.missing)):
        chosen.append(options[0])
        equations = structure.without(equations, chosen)
    return [] if structure.shortfall(equations, gap.missing) else chosen


def _options(
    system: EquationSystem, equations: structure.Incidence, wanted: list[str]
) -> list[str]:
    """The symbols that would each narrow the gap, the most usual givens first."""
    size = len(structure.shortfall(equations, wanted))
    if not size:
        return []
    matched = structure.matching(equations)
    near = structure.depends_on(equations, matched, wanted)
    results = {relation.equation.subject for relation in system.relations}
    symbols = dict.fromkeys(name for equation in equations for name in equation)
    candidates = [n for n in symbols if n not in wanted and not system.variables[n].local]
    candidates.sort(
        key=lambda n: (n in results, n not in near, system.variables[n].noun != v.AREA.noun)
    )
    return [
        name
        for name in candidates[:60]
        if len(structure.shortfall(structure.without(equations, [name]), wanted)) < size
    ]


def too_few_givens(setup: Setup, gap: Underdetermined) -> DeriveError:
    system = setup.system
    places = {wanted.symbol: wanted.place for wanted in setup.case.find}
    held = {name for relation in system.relations for name in relation.symbols}
    faults = Faults()
    for name in gap.missing:
        if name not in held:
            laws = [law.name for law in all_laws().values() if name in law.variables]
            remedy = f"use a law that does, such as {listed(laws[:4], 'or')}" if laws else "add one"
            if match := nearest(name, held - gap.known | set(gap.missing) & held, 0.7):
                remedy = f"did you mean {match}?"
            faults.add(f"no law or equation here holds {name}", remedy, places[name])
    faults.raise_any()

    def described(name: str) -> str:
        label = system.variables[name].label
        return f"{name} ({label})" if label else name

    options = _options(system, gap.equations, gap.missing)
    needed = free_symbols(system, gap)
    if len(needed) == 1:
        remedy = f"give {listed(map(described, options), 'or', 6)}"
    elif needed:
        others = [name for name in options if name not in needed]
        remedy = f"give {len(needed)} more, such as {listed(map(described, needed))}"
        remedy += f" (or, in the place of one, {listed(others, 'or', 6)})" if others else ""
    else:
        remedy = f"give one of {listed(gap.missing)}, or add an equation that links them"
    if laws := list(_closing_laws(system, gap)):
        remedy += f"; or use {listed(laws[:4], 'or')}"
    for name in sorted(setup.givens.keys() - held):
        if match := nearest(name, [*needed, *options], 0.65):
            fault = f"nothing uses {name}, and {match} is missing"
            return DeriveError(fault, f"did you mean {match}?", setup.givens[name].place)
    fault = f"the givens are too few to find {listed(gap.missing)}"
    return DeriveError(fault, remedy, places[gap.missing[0]])


def _closing_laws(system: EquationSystem, gap: Underdetermined) -> Iterator[str]:
    in_use = {relation.law for relation in system.relations}
    for law in all_laws().values():
        if law in in_use or law.name in _NEVER_SUGGESTED:
            continue
        shared = {
            name: system.variables[name] for name in law.variables if name in system.variables
        }
        if any(
            ours.kind.dimension != law.variables[n].kind.dimension for n, ours in shared.items()
        ):
            continue
        added = structure.without([e.symbols for e in law.trees], {*gap.known, *CONSTANTS})
        if not structure.shortfall([*gap.equations, *added], gap.missing):
            yield law.name
