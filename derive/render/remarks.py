"""Puts a slip, a hand method or a finding into words."""

from derive.document.blocks import Spans
from derive.document.phrases import joined, sentence
from derive.errata.changes import Blank, Remark
from derive.expressions.tree import Equation
from derive.quantities.units import Unit
from derive.render.voice import Voice


def remark_spans(remark: Remark, voice: Voice) -> Spans:
    """A slip or a method reads “omitting the term …”: with no capital, and no full stop."""
    blanks = {name: _filled(blank, voice) for name, blank in remark.blanks.items()}
    return sentence(voice.language(remark.phrase), **blanks)


def _filled(blank: Blank, voice: Voice) -> Spans:
    match blank:
        case str():
            return (blank,)
        case tuple():
            return joined([_filled(item, voice) for item in blank], voice.language)
        case Remark():
            return remark_spans(blank, voice)
        case Unit():
            return (voice.unit(blank),)
        case Equation(left, right):
            return (voice.maths(left, right),)
    return (voice.maths(blank),)
