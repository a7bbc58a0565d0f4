"""A user's prose as blocks. It is parsed, never run: whatever is not markup here stays text."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Literal

from derive.document import blocks as b
from derive.document.blocks import Block, Blocks, Placeholder, Span, Spans, UserMaths
from derive.document.latex_commands import check_maths
from derive.expressions.names import NAME, canonical

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.tree import SyntaxTreeNode

_PLACEHOLDER = re.compile(rf"\{{\{{\s*({NAME})\s*\}}\}}")
# As in pandoc, so that "$5 and $6" is no formula.
_DOLLARS = re.compile(r"(?<![\\\d])\$(?!\s)([^$]+)(?<![\s\\])\$(?!\d)")
_MARKUP = re.compile(r"[*`$|\\\n]|(?<!\w)_|^\s*(?:[-+#]|\d+[.)])")
_STYLES: dict[str, Literal["emphasis", "strong"]] = {"em": "emphasis", "strong": "strong"}


@lru_cache(maxsize=4096)
def read_line(text: str) -> Spans:
    """A title or a name: literal text with `$maths$`."""
    parts = _DOLLARS.split(" ".join(text.split()))
    spans = (_user_maths(part, False) if index % 2 else part for index, part in enumerate(parts))
    return tuple(span for span in spans if span)


def read_prose(text: str, headings: bool = False) -> Blocks:
    """Markdown: paragraphs, emphasis, code, lists, tables, maths and `{{ name }}`."""
    if not _MARKUP.search(text.strip()):
        return (b.Paragraph(tuple(_with_placeholders(text.strip()))),) if text.strip() else ()
    from markdown_it.tree import SyntaxTreeNode

    # Displayed maths may follow a line of text directly, as it may in LaTeX.
    text = re.sub(
        r"\$\$(.+?)\$\$", lambda m: f"\n\n$$\n{' '.join(m[1].split())}\n$$\n\n", text, flags=re.S
    )
    root = SyntaxTreeNode(_parser(headings).parse(text))
    return tuple(block for node in root.children for block in _blocks(node))


@cache
def _parser(headings: bool) -> "MarkdownIt":
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    rules = ["list", "table", "emphasis", "backticks", "escape", "newline"]
    parser = MarkdownIt("zero").enable([*rules, *(["heading"] if headings else [])])
    return parser.use(dollarmath_plugin, allow_labels=False, allow_space=False, allow_digits=False)


def _blocks(node: "SyntaxTreeNode") -> Iterator[Block]:
    match node.type:
        case "math_block":
            yield b.UserDisplay(_user_maths(node.content, True))
        case "heading":
            yield b.Heading(int(node.tag[1]), _spans(node))
        case "bullet_list" | "ordered_list":
            yield b.Items(tuple(_spans(item) for item in node.children), node.tag == "ol")
        case "table":
            header, *rows = (row for part in node.children for row in part.children)
            styles = (str(cell.attrs.get("style", ":l")) for cell in header.children)
            cells = [tuple(_spans(cell) for cell in row.children) for row in (header, *rows)]
            yield b.Table(cells[0], tuple(cells[1:]), "".join(s.split(":")[1][0] for s in styles))
        case _:
            yield b.Paragraph(_spans(node))


def _spans(parent: "SyntaxTreeNode") -> Spans:
    spans: list[Span] = []
    for node in parent.children:
        if node.type in ("math_inline", "math_block"):
            spans.append(_user_maths(node.content, True))
        elif node.type in _STYLES:
            spans.append(b.Styled(_STYLES[node.type], _spans(node)))
        elif node.type == "code_inline":
            spans.append(b.Styled("code", (node.content,)))
        elif node.type in ("softbreak", "hardbreak"):
            spans.append(" ")
        elif node.type == "text":
            spans += _with_placeholders(node.content)
        else:
            spans += [" "] * bool(spans) + list(_spans(node))
    return tuple(spans)


def _with_placeholders(text: str) -> list[str | Placeholder]:
    parts = enumerate(_PLACEHOLDER.split(text))
    return [Placeholder(canonical(part)) if index % 2 else part for index, part in parts if part]


def _user_maths(latex: str, placeholders: bool) -> UserMaths:
    latex = " ".join(latex.split())
    check_maths(latex)
    return UserMaths(tuple(_with_placeholders(latex)) if placeholders else (latex,))


def fill(blocks: Blocks, value_of: Callable[[str], Spans]) -> Blocks:
    """Prose with a value in the place of each `{{ name }}`."""

    def filled(spans: Spans) -> Spans:
        return tuple(new for span in spans for new in one(span))

    def one(span: Span) -> Spans:
        match span:
            case Placeholder(name):
                return value_of(name)
            case b.Styled(style, spans):
                return (b.Styled(style, filled(spans)),)
            case UserMaths():
                return (in_maths(span),)
        return (span,)

    def in_maths(maths: UserMaths) -> UserMaths:
        parts: list[str | Placeholder | b.Maths] = []
        for part in maths.parts:
            if not isinstance(part, Placeholder):
                parts.append(part)
                continue
            for span in value_of(part.name):
                words = re.sub(r"[^\w ,.]|_", " ", span) if isinstance(span, str) else ""
                parts.append(span if isinstance(span, b.Maths) else rf"\text{{{words}}}")
        return UserMaths(tuple(parts))

    def block(old: Block) -> Block:
        match old:
            case b.Paragraph(text) | b.Heading(_, text):
                return replace(old, text=filled(text))
            case b.UserDisplay(maths):
                return replace(old, maths=in_maths(maths))
            case b.Items(entries):
                return replace(old, entries=tuple(map(filled, entries)))
            case b.Table(header, rows):
                cells = [tuple(map(filled, row)) for row in (header, *rows)]
                return replace(old, header=cells[0], rows=tuple(cells[1:]))
        return old

    return tuple(map(block, blocks))


def placeholders_in(blocks: Blocks) -> list[str]:
    names: list[str] = []

    def note(name: str) -> Spans:
        names.append(name)
        return ()

    fill(blocks, note)
    return names
