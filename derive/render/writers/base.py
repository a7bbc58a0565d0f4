"""What the writers of all formats share."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cached_property

from derive.document import blocks as b
from derive.document.blocks import Chain, Spans, Styles
from derive.expressions import algebra, tree
from derive.language import language
from derive.render.images import Images
from derive.render.maths.latex import LatexPrinter
from derive.render.maths.lines import lay_out
from derive.render.maths.printer import Printer


class Writer(ABC):
    """Templates reach it as `write`: `write.text(spans)` and `write.display(block)`."""

    # The width of a line of maths, in the printer's measure.
    width: float
    # The room that an equation's number takes, in the same measure.
    number_width: float

    def __init__(self, document: b.Document, fragment: bool, images: Images) -> None:
        self.document, self.fragment, self.images = document, fragment, images
        self.language = language(document.language)

    @cached_property
    def anchors(self) -> set[str]:
        """Those that a link can lead to: a figure may have been left out."""
        return {getattr(block, "anchor", "") for block in b.walk(self.document.blocks)} - {""}

    def has(self, kind: str) -> bool:
        return any(block.kind == kind for block in b.walk(self.document.blocks))

    def room(self, block: b.AnyDisplay) -> float:
        return self.width - (self.number_width if block.number else 0)

    def link(self, anchor: str, text: str) -> str:
        return text

    def finish(self, source: str) -> str | bytes:
        """The file's content, from what the templates wrote."""
        return source

    def text(self, spans: Spans) -> str:
        return "".join(map(self.span, spans))

    def span(self, span: b.Span) -> str:
        match span:
            case str():
                return self.escape(span)
            case b.Maths(chain, styles):
                return self.inline_maths(self.printer(styles).chain(chain, slashed=True).text)
            case b.UserMaths():
                return self.inline_maths(self.user_maths(span))
            case b.Styled():
                return self.styled(span)
            case b.Reference(anchor, spans):
                text = "".join(map(self.span, spans))
                return self.link(anchor, text) if anchor in self.anchors else text
            case b.Placeholder(name):
                return self.escape(f"{{{{ {name} }}}}")

    @abstractmethod
    def printer(self, styles: Styles) -> Printer: ...
    @abstractmethod
    def escape(self, text: str) -> str: ...
    @abstractmethod
    def inline_maths(self, maths: str) -> str: ...
    @abstractmethod
    def user_maths(self, maths: b.UserMaths) -> str: ...
    @abstractmethod
    def styled(self, span: b.Styled) -> str: ...
    @abstractmethod
    def display(self, block: b.AnyDisplay) -> str: ...


class LatexMathsWriter(Writer):
    """A format whose formulas are LaTeX."""

    width = 39.0
    number_width = 4.5

    def printer(self, styles: Styles) -> Printer:
        return LatexPrinter(styles, self.language.decimal_mark)

    def user_maths(self, maths: b.UserMaths) -> str:
        return "".join(
            f"{{{self.printer(part.styles).chain(part.chain, True).text}}}"
            if isinstance(part, b.Maths)
            else str(part)
            for part in maths.parts
        )

    def display(self, block: b.AnyDisplay) -> str:
        """The LaTeX of displayed maths, without delimiters."""
        if isinstance(block, b.UserDisplay):
            return self.user_maths(block.maths)
        printer = self.printer(block.styles)
        if isinstance(block, b.MatrixEquation):
            return self.matrix(block, printer)
        lines = lay_out(block.chains, printer, self.room(block))
        if len(lines) == 1:
            return lines[0].left.text + lines[0].right.text
        rows = []
        for left, right, continued in lines:
            indent = r"\qquad {}" if continued else ""
            rows.append(f"{left.text} &{indent}{right.text.lstrip()}".lstrip())
        # Stacked fractions need more room between lines than aligned leaves.
        gap = "[1ex]" if any(line.right.tall for line in lines) else ""
        return "\\begin{aligned}\n" + f" \\\\{gap}\n".join(rows) + "\n\\end{aligned}"

    def matrix(self, block: b.MatrixEquation, printer: Printer) -> str:
        parts = (block.matrix, *(tuple(zip(side)) for side in (block.unknowns, block.constants)))
        boxes = [[[printer.box(cell, True) for cell in row] for row in part] for part in parts]
        widths = [
            1 + sum(max(box.width for box in column) + 1 for column in zip(*part, strict=True))
            for part in boxes
        ]
        if widths[0] + widths[1] > self.width or len(block.unknowns) > 10:
            return self.display(b.Display(tuple(rows_as_equations(block)), block.styles))
        matrix, unknowns, constants = (
            "\\begin{bmatrix}\n"
            + " \\\\\n".join(" & ".join(_cell(box.text) for box in row) for row in part)
            + "\n\\end{bmatrix}"
            for part in boxes
        )
        if sum(widths) + 1.4 <= self.width:
            return f"{matrix}\n{unknowns} = {constants}"
        lines = f"{matrix}\n{unknowns} \\\\[1ex]\n{{}}= {constants}"
        return f"\\begin{{gathered}}\n{lines}\n\\end{{gathered}}"


def _cell(latex: str) -> str:
    # After \\ a square bracket would be read as a length, and in Markdown a dash starts a list.
    return f"{{{latex}}}" if latex[0] in "[-" else latex


def rows_as_equations(block: b.MatrixEquation) -> Iterator[Chain]:
    """For a matrix too wide for the page."""
    for row, constant in zip(block.matrix, block.constants, strict=True):
        terms = []
        for entry, unknown in zip(row, block.unknowns, strict=True):
            if isinstance(entry, tree.Amount):
                entry = _as_number(entry)
            if entry != tree.ZERO:
                terms.append(algebra.multiply(entry, unknown))
        yield Chain((tree.Sum(tuple(terms)) if len(terms) > 1 else terms[0], constant))


def _as_number(amount: tree.Amount) -> tree.Node:
    text = str(amount.quantity.figure)
    return tree.Negative(tree.Number(text[1:])) if text[0] == "-" else tree.Number(text)
