"""What the rest of a file has to say about one printed value."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from derive.errata.changes import Change
from derive.errata.findings import Judgement
from derive.errata.printed import Printed
from derive.problem.model import Case


@dataclass
class Context:
    other_cases: Sequence[Case] = ()
    # The case's printed values, earlier or later, that are within the tolerance.
    right: dict[str, Printed] = field(default_factory=dict)
    # Of those judged so far: what may fairly be carried forward, the rest, and their slips.
    sound: dict[str, Printed] = field(default_factory=dict)
    wrong: dict[str, Printed] = field(default_factory=dict)
    slips: dict[str, Change] = field(default_factory=dict)

    def add(self, symbol: str, printed: Printed, judgement: Judgement) -> None:
        if judgement.verdict != "wrong":
            self.sound[symbol] = printed
        elif judgement.unit == printed.quantity.unit:
            self.wrong[symbol] = printed
            slip = judgement.changes[0] if judgement.changes else None
            if slip and slip.cost and symbol not in slip.alter:
                self.slips[symbol] = slip
