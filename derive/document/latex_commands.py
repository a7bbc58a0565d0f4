"""The LaTeX that a user may write between dollar signs, and nothing else."""

import re

from derive.errors import DeriveError, suggestion
from derive.expressions.names import GREEK

# Command: the character that it prints.
CHARACTERS = {
    **{name: letter for name, letter in GREEK.items() if name != "eps"},
    **dict(
        entry.split(":")
        for entry in """varepsilon:ε epsilon:ϵ varphi:φ vartheta:ϑ infty:∞ cdot:· times:× div:÷ pm:±
        mp:∓ approx:≈ sim:∼ simeq:≃ propto:∝ equiv:≡ le:≤ leq:≤ ge:≥ geq:≥ ne:≠
        neq:≠ ll:≪ gg:≫ lt:< gt:> to:→ rightarrow:→ leftarrow:← leftrightarrow:↔
        Rightarrow:⇒ circ:∘ prime:′ partial:∂ nabla:∇ int:∫ iint:∬ oint:∮ sum:∑
        prod:∏ ldots:… dots:… cdots:⋯ perp:⊥ parallel:∥ in:∈ ell:ℓ hbar:ℏ odot:⊙
        ast:∗ langle:⟨ rangle:⟩ lbrace:{ rbrace:}""".split()
    ),
}
OPERATORS = "sin cos tan arcsin arccos arctan sinh cosh tanh exp ln log lim min max".split()
# Command: how many arguments it takes.
WITH_ARGUMENTS = {
    **dict.fromkeys("frac dfrac tfrac".split(), 2),
    **dict.fromkeys("text textrm mathrm mathbf mathit mathcal sqrt boxed".split(), 1),
    **dict.fromkeys("dot ddot bar hat tilde vec overline".split(), 1),
}
LAYOUT = ["left", "right", "quad", "qquad", *",;:! %{}|"]
TOKEN = re.compile(r"\\[A-Za-z]+|\\.?|\s+|.", re.DOTALL)
_ALLOWED = {*CHARACTERS, *OPERATORS, *WITH_ARGUMENTS, *LAYOUT}
_DELIMITERS = {*"()[]|./", r"\{", r"\}", r"\|", r"\lbrace", r"\rbrace", r"\langle", r"\rangle"}
_TYPED = {*CHARACTERS.values(), *"°µ−²³⁴"}


def check_maths(latex: str) -> None:
    """Refuse what is not on the allow-list, and what TeX would stop at."""
    tokens = [token for token in TOKEN.findall(latex) if not token.isspace()]
    for token in tokens:
        if token[0] == "\\" and token[1:] not in _ALLOWED:
            commands = ("\\" + name for name in sorted(_ALLOWED))
            remedy = suggestion(token, commands, "the manual lists those that are")
            raise DeriveError(f"{token} is not allowed in maths", remedy)
        if token in '%#&$~`"@' or not (token.isascii() or token.isalpha() or token in _TYPED):
            remedy = r"write \%" if token == "%" else "move it outside the dollar signs"
            raise DeriveError(f"{token} is not allowed in maths", remedy)
    tokens.reverse()
    try:
        _read_until(tokens, None, 0, in_text=False)
    except IndexError:
        raise DeriveError(
            f"the maths ${latex[:80]}$ is malformed",
            r"check its braces, its \left and \right, and what follows each ^ and _",
        ) from None


def _read_until(tokens: list[str], closing: str | None, depth: int, in_text: bool) -> None:
    scripts: set[str] = set()
    while tokens or closing:
        if tokens[-1] == closing:
            tokens.pop()
            return
        if tokens[-1] in ("^", "_") and tokens[-1] not in scripts and not in_text:
            scripts.add(tokens.pop())
        else:
            scripts.clear()
        _read_one(tokens, depth, in_text)


def _read_one(tokens: list[str], depth: int, in_text: bool) -> None:
    token = tokens.pop()
    misplaced = token in ("^", "_", "}", r"\right") or depth > 20
    if misplaced or (in_text and token[0] == "\\" and token[1:] not in " ,%"):
        raise IndexError
    if token == "{":
        _read_until(tokens, "}", depth + 1, in_text)
    elif token == r"\left":
        opening = tokens.pop()
        _read_until(tokens, r"\right", depth + 1, in_text)
        if not {opening, tokens.pop()} <= _DELIMITERS:
            raise IndexError
    elif token[0] == "\\":
        for _ in range(WITH_ARGUMENTS.get(token[1:], 0)):
            _read_one(tokens, depth + 1, token in (r"\text", r"\textrm"))
