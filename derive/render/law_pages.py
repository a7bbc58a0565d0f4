"""The pages of the law reference, made from the declarations."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from derive.document import blocks as b
from derive.document.blocks import Block, Blocks, Chain, Spans
from derive.document.phrases import blanks_in, capitalised, sentence
from derive.expressions.tree import Amount, Symbol
from derive.language import Language
from derive.laws import TOPICS, laws_of
from derive.laws.constants import SI_VALUES
from derive.laws.law import Law
from derive.quantities.figures import rounded, shortest
from derive.quantities.units import Quantity, read_unit
from derive.render.voice import Voice
from derive.working.sheet import readable


def law_voice(law: Law, language: Language) -> Voice:
    styles = {name: variable.latex for name, variable in law.symbols.items() if variable.latex}
    return Voice(language, law.symbols, styles)


def law_statement(law: Law, voice: Voice) -> Iterator[Block]:
    """Each equation under its sentence."""
    explained = zip(law.formulas.values(), law.trees, strict=True)
    for reason, group in groupby(explained, key=lambda pair: pair[0]):
        phrase = voice.language(reason)
        yield b.Paragraph(
            sentence(phrase, **{name: voice.symbol(name) for name in blanks_in(phrase)})
        )
        chains = (Chain((readable(e.left), readable(e.right))) for _, e in group)
        yield b.Display(tuple(chains), voice.styles)


def _code(text: str) -> Spans:
    return (b.Styled("code", (text,)),)


def law_page(law: Law, language: Language, level: int = 1) -> Blocks:
    _, voice = language, law_voice(law, language)
    rows = tuple(
        (
            _code(name),
            (voice.symbol(name),),
            capitalised(voice.name(name)),
            (voice.unit(read_unit(variable.unit)),) if variable.unit else ("–",),
            _range(law, name, voice),
        )
        for name, variable in law.symbols.items()
        if not variable.local
    )
    header = (_("In a file"), _("Symbol"), _("Meaning"), _("Unit"), _("Range or value"))
    conditions = (
        sentence(
            _("It needs {condition}."),
            condition=b.Maths(Chain((c.left, c.right), signs=(c.operator,)), voice.styles),
        )
        for c in law.comparisons
    )
    notes = (*((_(phrase),) for phrase in law.assumptions), *conditions)
    return (
        b.Heading(level, (_(law.title), " (", *_code(law.name), ")")),
        *law_statement(law, voice),
        b.Table(tuple((title,) for title in header), rows, "lllll"),
        *([b.Items(notes)] if notes else []),
    )


def _range(law: Law, name: str, voice: Voice) -> Spans:
    variable = law.symbols[name]
    unit, span = read_unit(variable.unit), variable.range
    if name not in law.variables:
        return (voice.maths(Amount(Quantity(rounded(unit.from_si(SI_VALUES[name]), 6)))),)
    if math.isinf(span.low):
        return ("–",)
    low, high = (
        Amount(Quantity(shortest(unit.from_si(min(end, 1e99))))) for end in (span.low, span.high)
    )
    chain = Chain((low, Symbol(name), high), signs=("<" if span.low_open else "<=", "<="))
    if math.isinf(span.high):
        chain = Chain((Symbol(name), low), signs=(">" if span.low_open else ">=",))
    return (b.Maths(chain, voice.styles),)


def law_index(laws: Sequence[Law], language: Language, full: bool) -> Blocks:
    _ = language
    blocks: list[Block] = [b.Heading(1, (_("Laws"),))]
    for topic, heading in TOPICS.items():
        chosen = [law for law in laws_of(topic) if law in laws]
        if not chosen:
            continue
        blocks.append(b.Heading(2, (_(heading),)))
        if full:
            blocks += (block for law in chosen for block in law_page(law, language, 3))
        else:
            rows = tuple((_code(law.name), (_(law.title),)) for law in chosen)
            blocks.append(b.Table(((_("Name"),), (_("Law"),)), rows, "ll"))
    return tuple(blocks)


def law_data(law: Law, language: Language) -> dict[str, Any]:
    def end(value: float) -> float | None:
        return value if math.isfinite(value) else None

    symbols = {
        name: {
            "name": language(variable.label),
            "unit": variable.unit,
            "range": [
                end(read_unit(variable.unit).from_si(x))
                for x in (variable.range.low, variable.range.high)
            ],
        }
        for name, variable in law.symbols.items()
    }
    return {
        "name": law.name,
        "title": language(law.title),
        "equations": list(law.formulas),
        "symbols": symbols,
        "assumptions": [language(phrase) for phrase in law.assumptions],
        "basis": law.basis,
    }
