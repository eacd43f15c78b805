"""Both sides on the same records: every verdict and value that moves."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ..evaluation.compiler import Compiler, Workspace
from ..evaluation.listings import Figures, Listing
from ..evaluation.plan import Plan
from ..evaluation.selection import lacking_for
from ..evaluation.trials import listings_of, name_of, result_sqls
from ..inputs.database import Database
from ..inputs.records import Records
from ..rulebook.pack import Pack
from ..rulebook.settings import Settings
from .changes import Change
from .moves import Move, Pair, Result, raw_sql
from .pairing import Provision
from .sides import Side


@dataclass(frozen=True)
class Unchecked:
    """A changed clause that the records could not put to the test."""

    citation: str
    lacks: str


_Listed = tuple[Change, Listing]


_Row = tuple[Listing, Sequence[Any], Result | None, Result | None]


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
        pair = Pair(change, old, new)
        rows: Iterable[_Row]
        if old and new and old.rows.relation is new.rows.relation:
            rows = _side_by_side(old, new)
            self.undecided[change.citation] += _unknown_in_both(old, new)
        elif old and new:
            rows = _by_key(old, new)
            self.undecided[change.citation] += sum(all(one and one.is_unknown for one in row[2:]) for row in rows)
        else:
            subjects, results = pair.listing.subjects, _results(pair.listing)
            self.moves += [
                Move(pair, subjects, row, one if old else None, one if new else None) for row, one in results
            ]
            return
        self.moves += [
            Move(pair, named_by.subjects, cells, before, after)
            for named_by, cells, before, after in rows
            if pair.differ(before, after)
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
    items = [*new.subjects.sqls, old.outcome, raw_sql(old), new.outcome, raw_sql(new)]
    for row in _rows(new, items, " OR ".join(tests)):
        yield new, row, row[-4] and Result(old, row[-3]), row[-2] and Result(new, row[-1])


def _by_key(old: Listing, new: Listing) -> list[_Row]:
    """Rows whose keys cannot be read are told apart by where they are written."""

    def key_of(listing: Listing, row: Sequence[Any]) -> Hashable:
        subject = listing.subjects.read(iter(row))
        return *sorted(subject.key.items()), subject.source if None in subject.key.values() else None

    rows: dict[Hashable, _Row] = {key_of(old, row): (old, row, found, None) for row, found in _results(old)}
    for row, found in _results(new):
        key = key_of(new, row)
        rows[key] = (*rows[key][:3], found) if key in rows else (new, row, None, found)
    return list(rows.values())


def _results(listing: Listing) -> Iterator[tuple[Sequence[Any], Result]]:
    items = [*listing.subjects.sqls, raw_sql(listing)]
    return ((row, Result(listing, row[-1])) for row in _rows(listing, items, f"{listing.outcome} IS NOT NULL"))


def _rows(listing: Listing, items: Sequence[str], where: str) -> Iterator[tuple[Any, ...]]:
    plan, relation = listing.compiler.workspace.plan, listing.rows.relation
    return plan.database.stream(plan.select(relation, items, f"WHERE {where} {relation.in_order}"))
