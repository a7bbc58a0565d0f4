"""Fits tables to a page: wraps their text, and parts those with too many columns or rows."""

import math
from dataclasses import replace
from typing import NamedTuple

from derive.document import blocks as b
from derive.render.maths.displays import portions
from derive.render.maths.latex import measured
from derive.render.maths.sizes import Size, latex_size
from derive.render.writers.base import LatexMathsWriter

# In ems, on both sides of a cell together.
PADDING = 1.2
_LEADING = 1.25
_NARROWEST = 7.0
_NOT_LATEX = str.maketrans(dict.fromkeys("\\^_{}-", "x"))


class Fitted(NamedTuple):
    table: b.Table
    # Of each column, with its padding, and whether its text has to wrap.
    widths: list[float]
    wraps: list[bool]
    height: float


def fitted(table: b.Table, writer: LatexMathsWriter, height: float = math.inf) -> list[Fitted]:
    """Every part repeats the header and the first column. The first has the caption."""
    cells = list(zip(table.header, *table.rows, strict=True))
    words = [[word_sizes(cell, writer) for cell in column] for column in cells]
    natural = [PADDING + max(sum(w.width for w in cell) for cell in column) for column in words]
    least = [
        min(whole, PADDING + max([_NARROWEST, *(w.width for cell in column for w in cell)]))
        for whole, column in zip(natural, words, strict=True)
    ]
    groups: list[list[int]] = [[0]]
    for column in range(1, len(cells)):
        if len(groups[-1]) > 1 and sum(least[i] for i in (*groups[-1], column)) > writer.width:
            groups.append([0])
        groups[-1].append(column)
    parts: list[Fitted] = []
    for group in groups:
        spare = max(writer.width - sum(least[i] for i in group), 0)
        wanted = sum(natural[i] - least[i] for i in group)
        share = spare / wanted if wanted > spare else 1
        widths = [least[i] + share * (natural[i] - least[i]) for i in group]
        wraps = [share < 1 and natural[i] > least[i] for i in group]
        by_column = (
            [text_height(cell, width - PADDING + 0.01) + 0.25 for cell in words[i]]
            for i, width in zip(group, widths, strict=True)
        )
        top, *heights = map(max, zip(*by_column, strict=True))
        header, *rows = zip(*(cells[i] for i in group), strict=True)
        for start, end in portions(heights, height - top):
            part = b.Table(header, tuple(rows[start:end]), "".join(table.align[i] for i in group))
            part = part if parts else replace(part, caption=table.caption, anchor=table.anchor)
            parts.append(Fitted(part, widths, wraps, top + sum(heights[start:end])))
    return parts


def word_sizes(spans: b.Spans, writer: LatexMathsWriter) -> list[Size]:
    """Of the pieces between which a line may break, each with the space after it."""
    sizes = []
    for span in spans:
        match span:
            case str():
                widths = (measured(word.translate(_NOT_LATEX)).width for word in span.split())
                sizes += [Size(width + 0.33, 1) for width in widths]
            case b.Styled(style, inner):
                scale = 1 if style == "emphasis" else 1.15
                sizes += [Size(scale * w, h) for w, h in word_sizes(inner, writer)]
            case b.Reference(_, inner):
                sizes += word_sizes(inner, writer)
            case b.Maths() | b.UserMaths():
                pieces = map(latex_size, writer.inline_pieces(writer.maths(span)))
                sizes += [Size(width + 0.3, max(1, 0.75 * height)) for width, height in pieces]
    return sizes


def text_height(words: list[Size], width: float) -> float:
    lines, filled = [_LEADING], 0.0
    for word in words:
        if filled and filled + word.width > width:
            lines.append(_LEADING)
            filled = 0
        filled += word.width
        lines[-1] = max(lines[-1], word.height + 0.1)
    return sum(lines)
