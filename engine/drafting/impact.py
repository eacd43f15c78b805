"""Both sides on the same records: every verdict and value that moves."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from ..evaluation.compiler import Compiler, Workspace
from ..evaluation.display import Plain
from ..evaluation.listings import Figures, Listing
from ..evaluation.plan import Plan
from ..evaluation.results import Subject
from ..evaluation.selection import lacking_for
from ..evaluation.trials import listings_of, name_of, result, result_sqls
from ..inputs.database import Database
from ..inputs.records import Records
from ..language.types import Kind
from ..rulebook.pack import Pack
from ..rulebook.settings import Settings
from .changes import Change
from .pairing import Provision
from .sides import Side


@dataclass(frozen=True)
class Result:
    """A verdict, or a value. `amount` is a number in base units, so that sides may write it in different ones."""

    plain: Plain
    text: str
    unit: str | None = None
    amount: Fraction | None = None


def differ(before: Result | None, after: Result | None) -> bool:
    if before is None or after is None:
        return before is not after
    return before.plain != after.plain if before.amount is None else before.amount != after.amount


@dataclass(frozen=True)
class Move:
    """`name` is None for a verdict. A result is None where that side gives the row none."""

    change: Change
    listing: Listing
    name: str | None
    subject: Subject
    participant: str | None
    before: Result | None
    after: Result | None

    @property
    def is_clear(self) -> bool:
        """A result that turns unknown moves too, but it shows less."""
        return all(one is None or one.text != "unknown" for one in (self.before, self.after))


@dataclass(frozen=True)
class Unchecked:
    """A changed clause that the records could not put to the test."""

    citation: str
    lacks: str


_Listed = tuple[Change, Listing]


@dataclass
class _Row:
    subject: Subject
    before: Result | None = None
    after: Result | None = None

    @property
    def is_unknown_in_both(self) -> bool:
        return all(one is not None and one.text == "unknown" for one in (self.before, self.after))


def workspaces_for(
    sides: tuple[Side, Side], read: Callable[[Pack], Records], database: Database, now: int
) -> tuple[Workspace, Workspace]:
    """The records are read once where both sides would read them alike."""
    old, new = (side.pack for side in sides)
    first = Workspace(read(old), Plan(database), old.settings, now)
    if old.record_tables != new.record_tables or _for_reading(old.settings) != _for_reading(new.settings):
        return first, Workspace(read(new), Plan(database), new.settings, now)
    if _for_judging(old.settings) != _for_judging(new.settings):
        return first, Workspace(first.records, Plan(database), new.settings, now)
    return first, first


def _for_reading(settings: Settings) -> object:
    return settings.clock.zone.key, settings.clock.repeat_mark, settings.hour_ending


def _for_judging(settings: Settings) -> object:
    return settings.calendar, settings.close_of_business, settings.unit_styles


class Impact:
    """The two workspaces are one where the sides share their tables, and then all that is alike is computed once."""

    def __init__(self, changes: Sequence[Change], sides: Sequence[Side], workspaces: Sequence[Workspace]) -> None:
        self.moves: list[Move] = []
        # By clause, the rows that are unknown on both sides, and so may move without showing it.
        self.undecided: Counter[str] = Counter()
        self.unchecked: list[Unchecked] = []
        moving = [change for change in changes if change.results_differ]
        before = self._listed([(one, one.old) for one in moving], sides[0], workspaces[0])
        after = self._listed([(one, one.new) for one in moving], sides[1], workspaces[1])
        for listed, workspace in zip((before, after), workspaces, strict=True):
            workspace.plan.compute(*(sql for _, listing in listed for sql in result_sqls(listing)))
        for change, old, new in sorted(_paired(before, after), key=lambda pair: moving.index(pair[0])):
            self._compare(change, old, new)
        self.undecided = +self.undecided

    def _listed(
        self, provisions: Sequence[tuple[Change, Provision | None]], side: Side, workspace: Workspace
    ) -> list[_Listed]:
        compilers = {name: Compiler(version.tables, workspace) for name, version in side.versions.items()}
        listed: list[_Listed] = []
        for change, provision in provisions:
            for clause in provision.giving_results if provision else ():
                version, compiler = side.versions[change.section], compilers[change.section]
                listed += [(change, listing) for listing in listings_of(clause, version, compiler)]
                lacks = lacking_for(clause, compiler)
                if lacks and Unchecked(change.citation, lacks) not in self.unchecked:
                    self.unchecked.append(Unchecked(change.citation, lacks))
        return listed

    def _compare(self, change: Change, old: Listing | None, new: Listing | None) -> None:
        listing = new or old
        assert listing
        if old and new and old.rows.relation is new.rows.relation:
            rows = list(_side_by_side(old, new))
            self.undecided[change.citation] += _unknown_in_both(old, new)
        else:
            rows = list(_by_key(old, new))
            self.undecided[change.citation] += sum(row.is_unknown_in_both for row in rows)
        self.moves += [
            Move(change, listing, name_of(listing), row.subject, row.subject.participant, row.before, row.after)
            for row in rows
            if differ(row.before, row.after)
        ]


def _paired(before: list[_Listed], after: list[_Listed]) -> list[tuple[Change, Listing | None, Listing | None]]:
    """A value is followed by its name, even into another clause."""
    keys: list[Callable[[Change, Listing], Hashable]] = [
        lambda change, one: (change, one.clause.entry.part, one.table.name, name_of(one)),
        lambda change, one: (change, one.table.name, name_of(one)),
        lambda change, one: (change.section, one.table.name, name_of(one) or object()),
    ]
    pairs: list[tuple[Change, Listing | None, Listing | None]] = []
    for key in keys:
        for old in list(before):
            if new := next((new for new in after if key(*new) == key(*old)), None):
                pairs.append((new[0], old[1], new[1]))
                before.remove(old)
                after.remove(new)
    return [*pairs, *((change, one, None) for change, one in before), *((change, None, one) for change, one in after)]


def _unknown_in_both(old: Listing, new: Listing) -> int:
    plan, both = new.compiler.workspace.plan, f"WHERE {old.outcome} = 'unknown' AND {new.outcome} = 'unknown'"
    return int(plan.database.row(plan.select(new.rows.relation, ["count(*)"], both))[0])


def _side_by_side(old: Listing, new: Listing) -> Iterator[_Row]:
    """The database leaves out the rows that plainly agree."""
    tests = [f"{a} IS DISTINCT FROM {b}" for a, b in zip(result_sqls(old), result_sqls(new), strict=True)]
    if isinstance(old, Figures) and isinstance(new, Figures):
        kinds = [(one.value.scale, one.output.definition.term.type) for one in (old, new)]
        tests[1:] = [f"({new.outcome} = 'known' AND {tests[1] if kinds[0] == kinds[1] else 'TRUE'})"]
    for subject, (before, after) in _rows([old, new], " OR ".join(tests)):
        yield _Row(subject, before, after)


def _by_key(old: Listing | None, new: Listing | None) -> Iterator[_Row]:
    """Rows whose keys cannot be read are told apart by where they are written."""
    rows: dict[Hashable, _Row] = {}

    def results(listing: Listing | None) -> Iterator[tuple[_Row, Result | None]]:
        for subject, (found,) in _rows([listing], f"{listing.outcome} IS NOT NULL") if listing else ():
            key = (*sorted(subject.key.items()), subject.source if None in subject.key.values() else None)
            yield rows.setdefault(key, _Row(subject)), found

    for row, found in results(old):
        row.before = found
    for row, found in results(new):
        row.after = found
    return iter(rows.values())


def _rows(listings: Sequence[Listing], where: str) -> Iterator[tuple[Subject, list[Result | None]]]:
    last = listings[-1]
    plan = last.compiler.workspace.plan
    items = [*last.subjects.sqls, *(sql for one in listings for sql in result_sqls(one))]
    select = plan.select(last.rows.relation, items, f"WHERE {where} {last.rows.relation.in_order}")
    for cells in map(iter, plan.database.stream(select)):
        subject = last.subjects.read(cells)
        yield subject, [_result(one, [next(cells) for _ in result_sqls(one)]) for one in listings]


def _result(listing: Listing, cells: list[Any]) -> Result | None:
    if cells[0] is None:
        return None
    plain, text = result(listing, cells)
    if not isinstance(listing, Figures):
        return Result(plain, text)
    of = listing.output.definition.term.type
    known = plain is not None and of.kind is Kind.NUMBER
    return Result(plain, text, listing.shown.unit, cells[1] * of.unit.size / 10**listing.value.scale if known else None)
