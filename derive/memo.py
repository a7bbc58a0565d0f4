"""Remembering results by the identity of their arguments.

The variants of a problem share most of their objects. Hashing a formula or a line of text costs
about as much as using it, while its identity costs nothing; and where the same arguments give the
very same result, whatever is made from that result can be remembered in turn.
"""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

_F = TypeVar("_F", bound=Callable[..., Any])
MOST_REMEMBERED = 8192


def by_identity(function: _F) -> _F:
    """For a pure function of positional arguments that never change. Its result is shared."""
    # The arguments are kept, so that no other object can take their identities.
    known: dict[tuple[int, ...], tuple[Any, object]] = {}

    @wraps(function)
    def remembering(*arguments: Any) -> Any:
        key = tuple(map(id, arguments))
        found = known.get(key)
        if found is None:
            if len(known) >= MOST_REMEMBERED:
                known.clear()
            found = known[key] = function(*arguments), arguments
        return found[0]

    return cast(_F, remembering)
