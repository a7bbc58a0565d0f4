"""Messages about a user's input: where it is, what is wrong and how to mend it."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import TypeVar

T = TypeVar("T")
U = TypeVar("U")
_MOST_SHOWN = 50


@dataclass(frozen=True, slots=True)
class Place:
    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


@dataclass(frozen=True, slots=True)
class Message:
    text: str
    remedy: str = ""
    place: Place | None = None

    def __str__(self) -> str:
        body = f"{self.text}; {self.remedy}" if self.remedy else self.text
        return f"{self.place}: {body}" if self.place else body


class DeriveError(Exception):
    """Input that cannot be used. Its text has one line for each fault."""

    def __init__(self, text: str, remedy: str = "", place: Place | None = None) -> None:
        super().__init__(text)
        self.messages: tuple[Message, ...] = (Message(text, remedy, place),)

    def __str__(self) -> str:
        lines = [str(message) for message in self.messages[:_MOST_SHOWN]]
        more = len(self.messages) - len(lines)
        return "\n".join([*lines, f"and {more} more faults"] if more else lines)


@contextmanager
def located(place: Place | None, subject: str = "") -> Iterator[None]:
    """Give a place, and optionally a subject, to errors from code that knows neither."""
    try:
        yield
    except DeriveError as error:
        prefix = f"{subject}: " if subject else ""
        error.messages = tuple(
            message if message.place else replace(message, text=prefix + message.text, place=place)
            for message in error.messages
        )
        raise


class Faults:
    """Gathers errors, so that a file's faults are reported together."""

    def __init__(self) -> None:
        self.messages: list[Message] = []

    def add(self, text: str, remedy: str = "", place: Place | None = None) -> None:
        self.messages.append(Message(text, remedy, place))

    @contextmanager
    def gather(self, place: Place | None = None, subject: str = "") -> Iterator[None]:
        try:
            with located(place, subject):
                yield
        except DeriveError as error:
            self.messages.extend(error.messages)

    def raise_any(self) -> None:
        if self.messages:
            places = [message.place or Place("") for message in self.messages]
            files = list(dict.fromkeys(place.file for place in places))
            order = {
                message: (files.index(place.file), place.line or 0)
                for message, place in zip(self.messages, places, strict=True)
            }
            ordered = sorted(order, key=order.__getitem__)
            error = DeriveError(ordered[0].text)
            error.messages = tuple(ordered)
            raise error


def each(function: Callable[[T], U], items: Iterable[T]) -> list[U]:
    """`function` on every item, with the faults of all of them raised together."""
    faults, results = Faults(), []
    for item in items:
        with faults.gather():
            results.append(function(item))
    faults.raise_any()
    return results


def nearest(word: str, choices: Iterable[str], cutoff: float = 0.6) -> str | None:
    from difflib import get_close_matches

    choices = sorted(choices)
    matches = get_close_matches(word.lower(), [c.lower() for c in choices], n=1, cutoff=cutoff)
    alike = [choice for choice in choices if matches and choice.lower() == matches[0]]
    # Of q_12 and Q_12, the one whose case agrees.
    return max(alike, key=lambda choice: len(set(choice) & set(word)), default=None)


def suggestion(word: str, choices: Iterable[str], otherwise: str = "") -> str:
    """A remedy for a misspelt word: the nearest choice, or else `otherwise` or all of them."""
    choices = list(choices)
    if match := nearest(word, choices):
        return f"did you mean {match}?"
    return otherwise or f"use {listed(choices, 'or')}"


def listed(words: Iterable[str], conjunction: str = "and", most: int = 24) -> str:
    words = list(words)
    if len(words) > most:
        words = [*words[:most], f"{len(words) - most} more"]
    if len(words) < 2:
        return "".join(words)
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}"
