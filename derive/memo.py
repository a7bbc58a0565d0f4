"""Remembering results by the identity of their arguments.

The variants of a problem share most of their objects. Hashing a formula or a line of text costs
about as much as using it, while its identity costs nothing; and where the same arguments give the
very same result, whatever is made from that result can be remembered in turn.
"""

from collections.abc import Callable
from functools import wraps
from inspect import signature
from typing import Any, TypeVar, cast

_F = TypeVar("_F", bound=Callable[..., Any])
MOST_REMEMBERED = 8192


def by_identity(function: _F) -> _F:
    """For a pure function of positional arguments that never change. Its result is shared."""
    # The arguments are kept, so that no other object can take their identities.
    known: dict[object, tuple[Any, object]] = {}

    def first_time(key: object, *arguments: Any) -> tuple[Any, object]:
        found = function(*arguments), arguments
        if len(known) >= MOST_REMEMBERED:
            known.clear()
        known[key] = found
        return found

    # Packing the arguments would take longer than the look-up, so the usual counts are spelt out.
    def of_one(a: object) -> Any:
        return (known.get(key := id(a)) or first_time(key, a))[0]

    def of_two(a: object, b: object) -> Any:
        return (known.get(key := (id(a), id(b))) or first_time(key, a, b))[0]

    def of_three(a: object, b: object, c: object) -> Any:
        return (known.get(key := (id(a), id(b), id(c))) or first_time(key, a, b, c))[0]

    def of_any(*arguments: object) -> Any:
        return (known.get(key := (*map(id, arguments),)) or first_time(key, *arguments))[0]

    parameters = signature(function).parameters.values()
    fixed = all(p.kind is p.POSITIONAL_OR_KEYWORD and p.default is p.empty for p in parameters)
    wrapper = {1: of_one, 2: of_two, 3: of_three}.get(fixed * len(parameters), of_any)
    return cast(_F, wraps(function, updated=())(cast(Any, wrapper)))
