"""The names that programs and stored files rely on. They may be added to, and never withdrawn.

To record additions: python -m tests.test_public_surface
"""

import inspect
from pathlib import Path

import derive
from derive.cli import cli
from derive.laws import all_laws
from derive.problem.library import bundled_problems

RECORD = Path(__file__).with_name("public_surface.txt")


def parameters(function):
    return [name for name in inspect.signature(function).parameters if name not in ("self", "cls")]


def surface():
    """Each public thing, with the names that belong to it."""
    for name in derive.__all__:
        thing = getattr(derive, name)
        yield f"python {name}", parameters(thing) if inspect.isfunction(thing) else []
        if inspect.isclass(thing) and not issubclass(thing, Exception):
            for member in sorted({*dir(thing), *getattr(thing, "__annotations__", ())}):
                if not member.startswith("_"):
                    value = getattr(thing, member, None)
                    yield f"python {name}.{member}", parameters(value) if callable(value) else []
    for name, command in sorted(cli.commands.items()):
        yield (
            f"command {name}",
            [o for p in command.params for o in (*p.opts, *p.secondary_opts) if o[0] == "-"],
        )
    for name, law in all_laws().items():
        yield (
            f"law {name}",
            [symbol for symbol, meaning in law.symbols.items() if not meaning.local],
        )
    yield from ((f"derivation {name}", []) for name in derive.derivation_names())
    yield from ((f"problem {name}", []) for name in bundled_problems())


def recorded():
    lines = (line.partition(":") for line in RECORD.read_text(encoding="utf-8").splitlines())
    return {thing: names.split() for thing, _, names in lines}


def flattened(things):
    return {(thing, name) for thing, names in things.items() for name in ("", *names)}


def test_nothing_has_been_withdrawn():
    assert flattened(recorded()) - flattened(dict(surface())) == set()


def test_nothing_has_become_public_by_accident():
    assert flattened(dict(surface())) - flattened(recorded()) == set()


if __name__ == "__main__":
    things = recorded()
    for thing, names in surface():
        things[thing] = list(dict.fromkeys([*things.get(thing, ()), *names]))
    lines = (f"{thing}: {' '.join(names)}".rstrip(": ") for thing, names in things.items())
    RECORD.write_text("\n".join(lines) + "\n", encoding="utf-8")
