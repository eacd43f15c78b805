"""One whole comparison: the words, the logic and the verdicts."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path

from ..diagnostics import listed
from ..documents.store import read_store
from ..evaluation.compiler import Workspace
from ..evaluation.display import Shown
from ..evaluation.listings import Figures
from ..evaluation.plan import Plan
from ..evaluation.values import Value
from ..inputs.database import Database
from ..inputs.records import Records, read_records
from .changes import Change, changes_between
from .impact import Impact, Move
from .sides import Side
from .witnesses import Witness
from .wording import Wording, add_official_words


@dataclass
class Comparison:
    """A change is among the `witnesses` once it has been searched, with None if nothing was found."""

    section: str
    subject: str
    sides: tuple[Side, Side]
    changes: list[Change]
    unchanged: int
    wording: Wording
    notes: list[str]
    witnesses: dict[Change, Witness | None] = field(default_factory=dict)
    records: Records | None = None
    impact: Impact | None = None

    @property
    def has_effect(self) -> bool:
        unruled = (edit.kind in ("added", "removed") for _, edit in self.wording.unruled)
        return any(change.has_effect for change in self.changes) or any(unruled)

    def run_on(self, paths: Sequence[Path], database: Database, now: int) -> None:
        workspaces: list[Workspace] = []
        for pack in (side.pack for side in self.sides):
            if workspaces and pack.tables is self.sides[0].pack.tables:
                workspaces.append(workspaces[0])
            else:
                self.records = read_records(paths, pack, database)
                workspaces.append(Workspace(self.records, Plan(database), pack.settings, now))
        self.impact = Impact(self.changes, self.sides, workspaces)


def compared(old: Side, new: Side, section: str, number: str) -> Comparison:
    everything = changes_between(old, new, section, number)
    wording = add_official_words(everything, (old, new), read_store(), number)
    changes = sorted((one for one in everything if one.kind), key=lambda one: not one.has_effect)
    notes = []
    for side in (old, new):
        if not section and (absent := [one.name for one in side.pack.sections if one.name not in side.versions]):
            notes.append(f"Not compared, since the pack holds no version for {side.label}: {listed(absent)}.")
        for one in (one for one in side.pack.sections if section in ("", one.name) and one.name in side.versions):
            version = side.versions[one.name]
            if missed := [day for day in one.later_editions if side.day and version.effective < day <= side.day]:
                notes.append(
                    f"The pack lacks the edition of {one.name} of {missed[-1]}, so version {version.name} stands "
                    f"in for {side.label}. What that edition changed is not shown."
                )
    subject = f"{section} {number}".strip() or "All sections"
    return Comparison(section, subject, (old, new), changes, len(everything) - len(changes), wording, notes)


@dataclass
class Total:
    """`net` is the sum of the known changes in a value, where its unit is one that adds up."""

    moved: int = 0
    shifts: Counter[tuple[str, str]] = field(default_factory=Counter)
    net: Fraction | None = None
    listing: Figures | None = None

    @property
    def net_text(self) -> str:
        if self.net is None or self.listing is None:
            return ""
        of, settings = self.listing.output.definition.term.type, self.listing.compiler.workspace.settings
        return "+" * (self.net > 0) + Shown(Value(""), of, settings).text(self.net / of.unit.size)


def totals(moves: Iterable[Move], by_participant: bool) -> dict[tuple[str | None, str, str | None], Total]:
    """By participant if asked, then by clause and value."""
    found: dict[tuple[str | None, str, str | None], Total] = defaultdict(Total)
    for move in moves:
        total = found[move.participant if by_participant else None, move.change.citation, move.name]
        total.moved += 1
        before, after = move.before, move.after
        if not isinstance(move.listing, Figures):
            total.shifts[before.text if before else "no finding", after.text if after else "no finding"] += 1
        elif before and after and before.amount is not None and after.amount is not None:
            total.shifts["up" if after.amount > before.amount else "down", ""] += 1
            dimensions = move.listing.output.definition.term.type.unit.dimensions
            if dimensions and all(power > 0 for _, power in dimensions):
                total.net, total.listing = (total.net or 0) + after.amount - before.amount, move.listing
        else:
            states = (
                "none" if one is None else "unknown" if one.plain is None else "a value" for one in (before, after)
            )
            total.shifts[next(states), next(states)] += 1
    return dict(sorted(found.items(), key=lambda item: (item[0][0] is None, item[0][0] or "")))
