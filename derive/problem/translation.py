"""A bundled problem in the reader's language. A user's own words are never translated."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import TypeVar

from derive.document.blocks import Blocks, Spans
from derive.files import read_text
from derive.problem.entries import Entry, read_yaml
from derive.problem.library import bundled_problems

_Text = TypeVar("_Text", Spans, Blocks)
_WORDS = {*"title statement discussion assumptions name why".split()}
# Under these, the keys are symbols or equations, and a plain value is words.
_EXPLAINED = {"equations", "symbols", "enclosure", "errata"}


def _texts(entry: Entry, worded: bool = False, key: str = "") -> Iterator[str]:
    if isinstance(entry.value, dict):
        for name, value in entry.value.items():
            if key == "cases":
                yield name
            yield from _texts(value, name in _WORDS or key in _EXPLAINED, name)
    elif isinstance(entry.value, tuple):
        for item in entry.value:
            yield from _texts(item, worded, key)
    elif worded and entry.value:
        yield entry.text()


@cache
def _texts_of(path: Path) -> tuple[str, ...]:
    return tuple(dict.fromkeys(_texts(read_yaml(read_text(path), path.name))))


def phrases() -> list[str]:
    """Every text of the bundled problems that a catalogue must translate, in order."""
    return list(dict.fromkeys(t for path in bundled_problems().values() for t in _texts_of(path)))
