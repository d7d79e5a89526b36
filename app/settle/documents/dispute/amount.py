"""The amount that a dispute asks for."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from operator import attrgetter

from settle.api.cases import Case
from settle.api.findings import Finding
from settle.wording import dollars, estimate_note, wrong_by


@dataclass(frozen=True)
class DisputedAmount:
    net: Decimal
    """What the findings do to our line items, as reported less expected."""
    other_figures: Decimal | None
    """The size of the errors in figures that are not ours, such as a pool's, if there are any."""
    is_estimate: bool = False
    own: Decimal | None = None
    """`net`, with the user's own figure for what is outstanding of each case that has one."""

    @classmethod
    def of(cls, findings: Sequence[Finding], cases: Sequence[Case]) -> "DisputedAmount":
        cell_of = attrgetter("file_id", "source_line", "column_name")
        paid = {cell_of(finding) for finding in findings if finding.payment_impact is not None}
        # One wrong cell can break several rules, and counts once.
        sizes = {cell_of(finding): abs(finding.dollar_impact) for finding in findings if finding.dollar_impact}
        others = [size for cell, size in sizes.items() if cell not in paid]
        net = sum((finding.payment_impact for finding in findings if finding.payment_impact), Decimal(0))
        changes = [
            case.open_amount - (case.outstanding or 0) - (case.amount or 0)
            for case in cases
            if case.own_amount is not None
        ]
        is_estimate = any(finding.is_estimate for finding in findings)
        return cls(
            net, sum(others, Decimal(0)) if others else None, is_estimate, sum(changes, net) if changes else None
        )

    def __str__(self) -> str:
        words = [f"{wrong_by(self.net)}, net." if self.net else "None that the reports alone show in our line items."]
        if self.own is not None:
            words.insert(0, f"{wrong_by(self.own)}, by our own figure. From the reports:")
        words.append(estimate_note(self.is_estimate))
        if self.other_figures is not None:
            size = dollars(self.other_figures)
            words.append(f"Other figures, such as a pool's or a sum of subaccounts, are off by ${size} in all.")
        return " ".join(filter(None, words))
