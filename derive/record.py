"""Plain data that never changes."""

from dataclasses import dataclass, field
from typing import TypeVar, dataclass_transform

_T = TypeVar("_T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(cls: type[_T]) -> type[_T]:
    """A frozen dataclass with slots, but it is mypy that refuses an assignment.

    Guarding at run time makes an instance three times as slow to build, and a class set builds
    millions. Nothing public is a `record`.
    """
    return dataclass(slots=True, unsafe_hash=True)(cls)
