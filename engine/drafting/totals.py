"""Moved results, counted by clause and by participant."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction

from ..evaluation.listings import Figures
from .impact import Move, Result
from .phrases import amount_text


@dataclass
class Total:
    """`shifts` counts each way of moving, such as "pass to fail" or "up".

    `net` is the sum of the known changes in a value, where its unit is one that adds up.
    """

    moved: int = 0
    shifts: Counter[str] = field(default_factory=Counter)
    net: Fraction | None = None
    listing: Figures | None = None

    @property
    def net_text(self) -> str:
        if self.net is None or self.listing is None:
            return ""
        of, settings = self.listing.output.definition.term.type, self.listing.compiler.workspace.settings
        return "+" * (self.net > 0) + amount_text(self.net / of.unit.size, of, settings)

    def add(self, move: Move) -> None:
        self.moved += 1
        before, after = move.before, move.after
        if not isinstance(move.listing, Figures):
            self.shifts[f"{_verdict(before)} to {_verdict(after)}"] += 1
        elif before and after and before.amount is not None and after.amount is not None:
            self.shifts["up" if after.amount > before.amount else "down"] += 1
            dimensions = move.listing.output.definition.term.type.unit.dimensions
            if dimensions and all(power > 0 for _, power in dimensions):
                self.net, self.listing = (self.net or 0) + after.amount - before.amount, move.listing
        elif _state(before) == _state(after):
            self.shifts["changed"] += 1
        else:
            self.shifts[f"{_state(before)} to {_state(after)}"] += 1


def totals(moves: Iterable[Move], by_participant: bool) -> dict[tuple[str | None, str, str | None], Total]:
    """By participant if asked, then by clause and value."""
    found: dict[tuple[str | None, str, str | None], Total] = defaultdict(Total)
    for move in moves:
        found[move.participant if by_participant else None, move.change.citation, move.name].add(move)
    return dict(sorted(found.items(), key=lambda item: (item[0][0] is None, item[0][0] or "")))


def _verdict(result: Result | None) -> str:
    return result.text if result else "no finding"


def _state(result: Result | None) -> str:
    if result is None:
        return "none"
    return "unknown" if result.plain is None else "a value"
