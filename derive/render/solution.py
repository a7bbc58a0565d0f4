"""A solution as a page: statement, Given, Find, Assumptions, Analysis, Answers and Discussion."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from derive.document import blocks as b
from derive.document.blocks import Block, Blocks, Spans
from derive.document.phrases import capitalised, joined, sentence
from derive.document.prose import fill, placeholders_in, read_line
from derive.expressions import tree
from derive.language import Language
from derive.laws.variables import HEAT_FLUX, HEAT_RATE
from derive.memo import by_identity
from derive.quantities.units import Unit
from derive.render.analysis import Narrator, Preface
from derive.render.givens import (
    case_label,
    given_cell,
    given_section,
    value_in_prose,
    varying_givens,
)
from derive.render.voice import Voice, part_label, styles_of
from derive.solver.plan import Plan
from derive.system.enclosure import ASSUMPTIONS
from derive.system.model import EquationSystem
from derive.working.problem import MOST_CASES_WORKED
from derive.working.records import Result, WorkedCase, Working

# Counted in parts of a formula: a longer answer gets a displayed line.
_FITS_IN_TEXT = 10


def voice_of(cases: Sequence[WorkedCase], language: Language) -> Voice:
    return _voice(tuple({case.solved.setup.system: None for case in cases}), language)


@lru_cache(maxsize=64)
def _voice(systems: tuple[EquationSystem, ...], language: Language) -> Voice:
    variables = {n: v for system in reversed(systems) for n, v in system.variables.items()}
    surfaces = systems[0].enclosure.surfaces if systems[0].enclosure else ()
    return Voice(
        language, variables, styles_of(variables, language), {s.number: s.name for s in surfaces}
    )


def solution_page(
    working: Working,
    language: Language,
    level: int = 1,
    preface: Preface | None = None,
    figures: Blocks = (),
) -> b.Worked:
    """`figures` close the analysis."""
    _, problem, cases = language, working.problem, working.cases
    voice = voice_of(cases, language)
    few = len(cases) <= MOST_CASES_WORKED
    discussion = [*filled_prose(problem.discussion, cases, voice)]
    sections = (
        ("given", _("Given"), given_section(working, voice, few)),
        ("find", _("Find"), _find(cases, voice)),
        ("assumptions", _("Assumptions"), assumptions_of(cases, voice)),
        ("analysis", _("Analysis"), (*_analysis(working, voice, preface), *figures)),
        (
            "answers",
            _("Answers") if len(_asked(cases)) * len(cases) > 1 else _("Answer"),
            _answers(cases, voice, few, conclude=few and not discussion),
        ),
        ("discussion", _("Discussion"), discussion),
    )
    return b.Worked(
        problem.title or (_("Worked solution"),),
        statement_of(working, voice),
        sections_of(*sections),
        level,
    )


def sections_of(*sections: tuple[str, str, Iterable[Block]]) -> tuple[b.Section, ...]:
    """From their names, headings and blocks. Those that are empty are left out."""
    return tuple(
        [
            b.Section(name, line(heading), filled)
            for name, heading, blocks in sections
            if (filled := tuple(blocks))
        ]
    )


@by_identity
def line(text: str) -> Spans:
    """The same object for the same phrase, which a writer then sets only once."""
    return (text,)


def statement_of(working: Working, voice: Voice) -> Blocks:
    """The problem's statement, then what it says of each case."""
    blocks = list(filled_prose(working.problem.statement, working.cases, voice, asking=True))
    for case in working.cases:
        if not case.solved.setup.case.statement:
            continue
        own = list(filled_prose(case.solved.setup.case.statement, [case], voice))
        if own and len(working.cases) > 1:
            label = b.Styled("strong", (*case_name(case, voice), "."))
            opening = own.pop(0) if isinstance(own[0], b.Paragraph) else None
            own.insert(
                0,
                b.Paragraph(
                    (label, " ", *opening.text) if isinstance(opening, b.Paragraph) else (label,)
                ),
            )
        blocks += own
    return tuple(blocks)


def filled_prose(
    blocks: Blocks, cases: Sequence[WorkedCase], voice: Voice, asking: bool = False
) -> Blocks:
    """With `asking`, a symbol that one case gives is not filled in with another's answer."""

    def value_of(name: str) -> Spans:
        if len(cases) == 1 and name in (setup := cases[0].solved.setup).givens:
            return value_in_prose(voice, setup, name)
        values: list[Spans] = []
        for case in cases:
            if name in case.solved.setup.givens:
                values.append(value_in_prose(voice, case.solved.setup, name))
            elif not (asking and any(name in other.solved.setup.givens for other in cases)):
                results = (result for result in case.results if result.symbol == name)
                values += [(voice.maths(result.shown.sides[-1]),) for result in results]
        if len(values) == 1:
            return values[0]
        distinct = [value for index, value in enumerate(values[:50]) if value not in values[:index]]
        if not distinct or len(distinct) > MOST_CASES_WORKED:
            return (voice.symbol(name),)
        return joined(distinct, voice.language, alternatives=True)

    return _filled(blocks, *map(value_of, names_in(blocks))) if blocks else ()


@by_identity
def names_in(prose: Blocks) -> tuple[str, ...]:
    return tuple(dict.fromkeys(placeholders_in(prose)))


@by_identity
def _filled(prose: Blocks, *values: Spans) -> Blocks:
    return fill(prose, dict(zip(names_in(prose), values, strict=True)).__getitem__)


def _asked(cases: Sequence[WorkedCase]) -> list[str]:
    return list(dict.fromkeys(result.symbol for case in cases for result in case.results))


def _same_questions(cases: Sequence[WorkedCase]) -> bool:
    return len(cases) == 1 or len({tuple(r.symbol for r in case.results) for case in cases}) == 1


def _listed(entries: Sequence[Spans]) -> Block:
    if len(entries) == 1:
        return b.Paragraph(entries[0])
    return b.Items(tuple((part_label(n), " ", *entry) for n, entry in enumerate(entries)))


def _with_unit(symbol: str, unit: Unit | None, voice: Voice) -> Spans:
    if not (unit and unit.parts):
        return (voice.symbol(symbol),)
    phrase = voice.language("{symbol}, in {unit}")
    if str(unit) == "in":
        phrase = voice.language("{symbol}, in inches")
    return sentence(phrase, symbol=voice.symbol(symbol), unit=voice.unit(unit))


def _unit_asked(result: Result) -> Unit | None:
    return None if result.value is None else result.unit


def question(result: Result, voice: Voice) -> Spans:
    """The name and symbol of what is asked for, and its unit."""
    return _question(result.symbol, _unit_asked(result), voice)


@by_identity
def _question(symbol: str, unit: Unit | None, voice: Voice) -> Spans:
    return voice.named(symbol, *_with_unit(symbol, unit, voice))


def _find(cases: Sequence[WorkedCase], voice: Voice) -> Iterator[Block]:
    if _same_questions(cases):
        yield _listed([question(result, voice) for result in cases[0].results])
        return
    entries = (
        (
            *case_name(case, voice),
            ": ",
            *joined(
                [_with_unit(r.symbol, _unit_asked(r), voice) for r in case.results], voice.language
            ),
        )
        for case in cases
    )
    yield b.Items(tuple(entries))


def assumptions_of(cases: Sequence[WorkedCase], voice: Voice) -> Blocks:
    stated = (text for case in cases for text in case.solved.setup.case.assumptions)
    plans = dict.fromkeys(case.solved.plan for case in cases)
    return _assumptions(voice.language, *stated, *plans)


@by_identity
def _assumptions(_: Language, *sources: Spans | Plan) -> Blocks:
    entries = [text for text in sources if isinstance(text, tuple)]
    for plan in (plan for plan in sources if isinstance(plan, Plan)):
        phrases = [a for _name, step in plan.shown for r in step.relations for a in r.assumptions]
        if plan.system.enclosure and plan.system.enclosure.tabulated:
            phrases += ASSUMPTIONS
        entries += [(_(phrase),) for phrase in phrases]
        if plan.system.per_length:
            entries.append(
                (_("The geometry is long, so areas and heat rates are per unit length."),)
            )
    sentences = (capitalised(e if str(e[-1])[-1] in ".!?" else (*e, ".")) for e in entries)
    distinct = {"".join(map(str, spans)): spans for spans in sentences}
    return (b.Items(tuple(distinct.values())),) if distinct else ()


def case_name(case: WorkedCase, voice: Voice) -> Spans:
    name = case.solved.setup.case.label
    if len(name) <= 2 or name.isdigit():
        return sentence(voice.language("Case {name}"), name=name)
    return capitalised(read_line(name))


def _analysis(working: Working, voice: Voice, preface: Preface | None) -> Iterator[Block]:
    cases = working.cases
    if working.shared:
        yield from Narrator(voice, preface).tell(working.shared)
    for case in cases:
        own = case.solved.setup.case
        if case.steps and len(cases) > 1:
            yield b.Heading(1, case_name(case, voice))
        own_voice = voice_of([case], voice.language) if len(cases) > 1 else voice
        yield from Narrator(own_voice, preface).tell(case.steps)
        yield from filled_prose(own.discussion, [case], voice)
    if len(cases) > MOST_CASES_WORKED:
        yield b.Paragraph((voice.language("The other cases are worked in the same way."),))


def _with_others(result: Result, first: b.Maths, voice: Voice) -> Spans:
    if result.rounded_up:
        phrase = voice.language("{value}, which rounds up to {count}")
        return sentence(phrase, value=first, count=str(result.rounded_up))
    if not result.others_shown:
        return (first,)
    return joined(
        [first, *map(voice.maths, result.others_shown)], voice.language, alternatives=True
    )


def _flows_backwards(result: Result, voice: Voice) -> bool:
    """Whether heat whose name gives it a direction, such as “leaving surface 1”, is negative."""
    if (result.value or 0) >= 0:
        return False
    meaning = voice.variables[result.symbol]
    return bool(meaning.name) and meaning.noun in (HEAT_RATE.noun, HEAT_FLUX.noun)


def _is_long(result: Result) -> bool:
    if result.value is not None:
        return False
    parts = (part for side in result.shown.sides for part in tree.walk(side))
    return sum(3 if isinstance(part, tree.Amount) else 1 for part in parts) > _FITS_IN_TEXT


def _answers(
    cases: Sequence[WorkedCase], voice: Voice, few: bool, conclude: bool
) -> Iterator[Block]:
    if len(cases) > 1 and not any(_is_long(r) for case in cases for r in case.results):
        yield _comparison(
            cases, voice, [] if few else varying_givens([c.solved.setup for c in cases])
        )
        yield from _extremes(cases, voice) if conclude else ()
        return
    for case in cases:
        if len(cases) > 1:
            yield b.Heading(1, case_name(case, voice))
        if not any(map(_is_long, case.results)):
            yield _listed(
                [
                    voice.named(r.symbol, *_with_others(r, b.Maths(r.shown, voice.styles), voice))
                    for r in case.results
                ]
            )
            if any(_flows_backwards(result, voice) for result in case.results):
                phrase = voice.language("A minus sign means that the heat flows the other way.")
                yield b.Paragraph((phrase,))
            continue
        for index, result in enumerate(case.results):
            label = (part_label(index), " ") if len(case.results) > 1 else ()
            yield b.Paragraph((*label, *voice.named(result.symbol, voice.symbol(result.symbol))))
            yield b.Display((result.shown,), voice.styles)


def _comparison(cases: Sequence[WorkedCase], voice: Voice, givens: list[str]) -> b.Table:
    asked = _asked(cases)
    rows = []
    for case in cases:
        shown = {
            r.symbol: _with_others(r, voice.maths(r.shown.sides[-1]), voice) for r in case.results
        }
        rows.append(
            (
                case_label(case.solved.setup),
                *(given_cell(voice, case.solved.setup, name) for name in givens),
                *(shown.get(name, ("–",)) for name in asked),
            )
        )
    header: tuple[Spans, ...] = (
        (voice.language("Case"),),
        *((voice.symbol(name),) for name in (*givens, *asked)),
    )
    return b.Table(header, tuple(rows), "l" + "r" * (len(header) - 1))


def _extremes(cases: Sequence[WorkedCase], voice: Voice) -> Iterator[Block]:
    """Where all cases answer one question, which gives the least and which the most."""
    if len(_asked(cases)) > 1 or any(case.results[0].value is None for case in cases):
        return
    ranked = sorted(cases, key=lambda case: case.solved.outcome.values[case.results[0].symbol])
    shown = [case.results[0].shown for case in ranked]
    if shown[0] != shown[1] and shown[-1] != shown[-2]:
        _, symbol = voice.language, cases[0].results[0].symbol
        phrase = _("So {symbol} is lowest for {least} and highest for {most}.")
        if len(cases) == 2:
            phrase = _("So {symbol} is lower for {least} than for {most}.")
        least, most = (_case_in_prose(ranked[end], voice) for end in (0, -1))
        yield b.Paragraph(sentence(phrase, symbol=voice.symbol(symbol), least=least, most=most))


def _case_in_prose(case: WorkedCase, voice: Voice) -> Spans:
    name = case.solved.setup.case.label
    if len(name) <= 2 or name.isdigit():
        return sentence(voice.language("case {name}"), name=name)
    return (b.Styled("emphasis", read_line(name)),)
