"""How a symbol's name is set: `eps_sh` as ε with an upright sh, `E_blambda` as E with bλ."""

import re
from functools import lru_cache
from typing import NamedTuple

from derive.expressions.names import GREEK

_GREEK_NAMES = "|".join(sorted(GREEK, key=len, reverse=True))
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_ACCENTS = {"dot": "\u0307", "bar": "\u0304", "hat": "\u0302"}
_PRIMES = {"prime": 1, "dprime": 2}


class _Parts(NamedTuple):
    # Each is a list of pieces: a Greek letter's name, one Latin letter, digits or a word.
    base: list[str]
    subscripts: list[list[str]]
    accent: str
    primes: int


def _split(name: str) -> _Parts:
    base, *subscripts = name.split("_")
    if numbered := re.fullmatch(r"(\D+)(\d+)", base):
        base, subscripts = numbered[1], [numbered[2], *subscripts]
    if name.startswith("lambda_T") and subscripts[0] == "T":
        return _Parts(["(", "lambda", "T", ")"], [_pieces(s) for s in subscripts[1:]], "", 0)
    if base in ("dT", "Delta") and (base == "dT" or subscripts[:1] == ["T"]):
        base, subscripts = "DeltaT", subscripts[base == "Delta" :]
    accent = next((word for word in subscripts if word in _ACCENTS), "")
    primes = sum(_PRIMES.get(word, 0) for word in subscripts)
    subscripts = [word for word in subscripts if word not in _ACCENTS and word not in _PRIMES]
    return _Parts(_pieces(base), [_pieces(word) for word in subscripts], accent, primes)


def _pieces(word: str) -> list[str]:
    if word in GREEK:
        return [word]
    for pattern in (
        r"([A-Za-z])(lambda|theta|nu)",
        r"(Delta)([A-Za-z])",
        r"(d)([AQTtx]|lambda|theta|phi|omega)",
        r"([ijkN])([ijkN])",
        rf"({_GREEK_NAMES}|[A-Za-z]+)(\d+)",
        r"(\d+)([A-Za-z]+)",
    ):
        if match := re.fullmatch(pattern, word):
            return list(match.groups())
    return [word]


@lru_cache(maxsize=4096)
def symbol_latex(name: str) -> str:
    def word(pieces: list[str]) -> str:
        return "".join(map(piece_latex, pieces)).replace(" \\", "\\").replace(" )", ")").strip()

    def piece_latex(piece: str) -> str:
        if piece in GREEK or piece == "inf":
            return "\\" + {"eps": "varepsilon", "inf": "infty"}.get(piece, piece) + " "
        if piece.isascii() and (len(piece) == 1 or piece.isdigit()):
            return piece
        return rf"\text{{{piece}}}"

    base, subscripts, accent, primes = _split(name)
    latex = (rf"\{accent}{{{word(base)}}}" if accent else word(base)) + "'" * primes
    below = ",".join(map(word, subscripts))
    if not below:
        return latex
    return f"{latex}_{below}" if len(below) == 1 else f"{latex}_{{{below}}}"


@lru_cache(maxsize=4096)
def symbol_text(name: str) -> str:
    def word(pieces: list[str]) -> str:
        return "".join("∞" if piece == "inf" else GREEK.get(piece, piece) for piece in pieces)

    base, subscripts, accent, primes = _split(name)
    text = word(base) + _ACCENTS.get(accent, "") + "′" * primes
    below = ",".join(map(word, subscripts))
    if below.isdigit() or below == "∞":
        return text + below.translate(_LOWERED)
    return f"{text}_{below}" if below else text
