"""LaTeX for pdflatex, with nothing beyond amsmath so that a fragment fits any document."""

import re
import unicodedata

from derive.document import blocks as b
from derive.document.latex_commands import CHARACTERS
from derive.errors import DeriveError
from derive.quantities.figures import SUPERSCRIPTS
from derive.render.images import Images
from derive.render.maths.latex import measured
from derive.render.writers.base import LatexMathsWriter

_ESCAPES = {
    **{character: "\\" + character for character in "%&_#${}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "`": r"\textasciigrave{}",
    "[": "{[}",
    "]": "{]}",
    "µ": r"\textmu{}",
    **dict.fromkeys("\u00a0\u202f\u2009", "~"),
}
_IN_MATHS = {
    **{character: "\\" + name for name, character in reversed(CHARACTERS.items())},
    **{
        raised: f"{{}}^{{{plain}}}"
        for raised, plain in zip(SUPERSCRIPTS, "0123456789-+", strict=True)
    },
    **{lowered: f"{{}}_{digit}" for digit, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    "ε": r"\varepsilon",
    "−": "-",
    "°": r"{}^\circ",
    "√": r"\surd",
    "∆": r"\Delta",
    "⋅": r"\cdot",
    "″": "{}''",
}
# What pdflatex's T1 and TS1 fonts hold, beyond Latin-1.
_AS_TYPED = "–—‘’‚“”„…•†‡‰€™℃"
_NOT_IN_T1 = "ĦħĸĿŀŉŦŧſ"
_BABEL_NAMES = {"pt": "portuguese", "es": "spanish", "fr": "french", "de": "ngerman"}
ROWS_ON_A_PAGE = 30


def _character(found: re.Match[str]) -> str:
    character = found[0]
    if character in _ESCAPES:
        return _ESCAPES[character]
    if character in ("-", ","):  # Doubled, these would become a dash or a quotation mark.
        return character + "{}"
    latin = "\xa1" <= character < "\u0180" and character not in _NOT_IN_T1
    if latin or character in _AS_TYPED:
        return character
    if character in _IN_MATHS:
        return rf"\ensuremath{{{_IN_MATHS[character]}}}"
    if (simpler := unicodedata.normalize("NFKC", character)) != character:
        return escape(simpler)
    raise DeriveError(
        f"pdflatex cannot print “{character}” (U+{ord(character):04X}), in “{found.string[:60]}”",
        "replace that character, or choose another format",
    )


def escape(text: str) -> str:
    return re.sub(r"[%&_#${}\\~^<>|`\[\]]|([-,])(?=\1)|[^\x00-\x7f]", _character, text)


def _ascii_maths(latex: str) -> str:
    def replacement(found: re.Match[str]) -> str:
        if found[1] is not None:
            return rf"\text{{{re.sub('[^ -~]', _character, found[1])}}}"
        if found[0] in _IN_MATHS:
            return _IN_MATHS[found[0]] + " "
        return rf"\text{{{_character(found)}}}"

    return (
        latex if latex.isascii() else re.sub(r"\\text\{([^{}]*)\}|[^\x00-\x7f]", replacement, latex)
    )


class TexWriter(LatexMathsWriter):
    def __init__(self, document: b.Document, fragment: bool, images: Images) -> None:
        super().__init__(document, fragment, images)
        if fragment:
            self.width = 32.0  # The article class's line, at any of its font sizes.

    @property
    def babel_name(self) -> str:
        """The name under which TeX keeps the language's hyphenation."""
        return _BABEL_NAMES.get(self.language.code, self.language.code)

    def escape(self, text: str) -> str:
        return escape(text)

    def inline_maths(self, maths: str) -> str:
        return f"${_ascii_maths(maths)}$" if maths else ""

    def styled(self, span: b.Styled) -> str:
        command = {"emphasis": "emph", "strong": "textbf", "code": "texttt"}[span.style]
        return rf"\{command}{{{self.text(span.spans)}}}"

    def display(self, block: b.AnyDisplay) -> str:
        return _ascii_maths(super().display(block))

    def link(self, anchor: str, text: str) -> str:
        return text if self.fragment else rf"\hyperref[derive:{anchor}]{{{text}}}"

    def image(self, figure: b.Figure) -> str:
        """The picture's file; empty where there is no folder to put it in."""
        return self.images.address(figure, ("pdf", "png", "jpg")) if self.images.folder else ""

    def tables(self, table: b.Table) -> list[tuple[str, b.Table]]:
        """A table in parts that fit a page, each with its column specification."""
        cells = list(zip(table.header, *table.rows, strict=True))
        natural = [1.2 + max(map(self._span_width, column)) for column in cells]
        least = [1.2 + max(self._span_width(cell, True) for cell in column) for column in cells]
        groups: list[list[int]] = [[0]]
        for column in range(1, len(cells)):
            if len(groups[-1]) > 1 and sum(least[i] for i in (*groups[-1], column)) > self.width:
                groups.append([0])
            groups[-1].append(column)
        parts = []
        for group in groups:
            spare = self.width - sum(least[i] for i in group)
            wanted = sum(natural[i] - least[i] for i in group)
            share = max(spare, 0) / wanted if wanted > max(spare, 0) else 1
            specification = "".join(
                f"p{{{least[i] + share * (natural[i] - least[i]) - 1.2:.1f}em}}"
                if share < 1 and natural[i] > least[i]
                else table.align[i]
                for i in group
            )
            header, *rows = zip(*(cells[i] for i in group), strict=True)
            parts += [
                (specification, b.Table(header, tuple(rows[start : start + ROWS_ON_A_PAGE]), ""))
                for start in range(0, len(rows) or 1, ROWS_ON_A_PAGE)
            ]
        return parts

    def _span_width(self, spans: b.Spans, wrapped: bool = False) -> float:
        """In ems: on one line, or at the narrowest that wrapping allows."""
        widths = [0.0]
        for span in spans:
            if isinstance(span, b.Maths):
                widths.append(self.printer(span.styles).chain(span.chain, True).width + 0.3)
            elif isinstance(span, b.UserMaths):
                widths.append(measured(self.user_maths(span)).width)
            elif isinstance(span, b.Styled):
                widths.append(1.15 * self._span_width(span.spans, wrapped))
            elif isinstance(span, str):
                widths += (measured(word.replace("\\", "x")).width + 0.33 for word in span.split())
        return max(*widths, min(sum(widths), 7.0)) if wrapped else sum(widths)
