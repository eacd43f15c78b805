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
from ..evaluation.results import Subject
from ..evaluation.selection import lacking_for
from ..evaluation.trials import listings_of, name_of, result, result_sqls
from ..inputs.stored import ROW
from ..language.types import Kind
from .changes import Change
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
_Row = tuple[Subject, str | None, Result | None, Result | None]


class Impact:
    """The two workspaces are one where the sides share their tables, and then all that is alike is computed once."""

    def __init__(self, changes: Sequence[Change], sides: Sequence[Side], workspaces: Sequence[Workspace]) -> None:
        self.moves: list[Move] = []
        # By clause, the rows that are unknown on both sides, and so may move without showing it.
        self.undecided: Counter[str] = Counter()
        self.unchecked: list[Unchecked] = []
        self._listed: tuple[list[_Listed], list[_Listed]] = ([], [])
        for index, (side, workspace) in enumerate(zip(sides, workspaces, strict=True)):
            compilers = {name: Compiler(version.tables, workspace) for name, version in side.versions.items()}
            for change in (change for change in changes if change.results_differ):
                provision = (change.old, change.new)[index]
                for clause in (one for one in (provision.clauses if provision else ()) if one.gives_results):
                    version, compiler = side.versions[change.section], compilers[change.section]
                    self._listed[index].extend((change, one) for one in listings_of(clause, version, compiler))
                    if (lacks := lacking_for(clause, compiler)) and Unchecked(
                        change.citation, lacks
                    ) not in self.unchecked:
                        self.unchecked.append(Unchecked(change.citation, lacks))
        self._order = {change: place for place, change in enumerate(changes)}
        self._find()

    def _find(self) -> None:
        for listed in self._listed:
            for _, first in listed[:1]:
                first.compiler.workspace.plan.compute(*(sql for _, one in listed for sql in result_sqls(one)))
        for change, old, new in self._pairs():
            listing = new or old
            assert listing
            aligned = old and new and old.rows.relation is new.rows.relation
            rows = _side_by_side(old, new) if old and new and aligned else _by_key(old, new)
            for subject, participant, before, after in rows:
                if differ(before, after):
                    self.moves.append(Move(change, listing, name_of(listing), subject, participant, before, after))
                elif before and before.text == "unknown" and not aligned:
                    self.undecided[change.citation] += 1
            if old and new and aligned:
                both = f"WHERE {old.outcome} = 'unknown' AND {new.outcome} = 'unknown'"
                plan = new.compiler.workspace.plan
                self.undecided[change.citation] += plan.database.row(
                    plan.select(new.rows.relation, ["count(*)"], both)
                )[0]
        self.undecided = +self.undecided

    def _pairs(self) -> list[tuple[Change, Listing | None, Listing | None]]:
        """A value is followed by its name, even into another clause."""
        before, after = map(list, self._listed)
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
        pairs += [*((change, one, None) for change, one in before), *((change, None, one) for change, one in after)]
        return sorted(pairs, key=lambda pair: self._order[pair[0]])


def _side_by_side(old: Listing, new: Listing) -> Iterator[_Row]:
    """The database leaves out the rows that plainly agree."""
    tests = [f"{a} IS DISTINCT FROM {b}" for a, b in zip(result_sqls(old), result_sqls(new), strict=True)]
    if isinstance(old, Figures) and isinstance(new, Figures):
        kinds = [(one.value.scale, one.output.definition.term.type) for one in (old, new)]
        tests[1:] = [f"({new.outcome} = 'known' AND {tests[1] if kinds[0] == kinds[1] else 'TRUE'})"]
    for subject, participant, (before, after) in _rows([old, new], " OR ".join(tests)):
        yield subject, participant, before, after


def _by_key(old: Listing | None, new: Listing | None) -> Iterator[_Row]:
    """Rows whose keys cannot be read are told apart by where they are written."""
    rows: dict[Hashable, list[Any]] = {}
    for place, listing in ((2, old), (3, new)):
        for subject, participant, (found,) in _rows([listing], f"{listing.outcome} IS NOT NULL") if listing else ():
            key = (*subject.key.items(), subject.source if None in subject.key.values() else None)
            rows.setdefault(key, [subject, participant, None, None])[place] = found
    return ((subject, participant, before, after) for subject, participant, before, after in rows.values())


def _rows(listings: Sequence[Listing], where: str) -> Iterator[tuple[Subject, str | None, list[Result | None]]]:
    last = listings[-1]
    formula, plan = last.version.participants.get(last.table.name), last.compiler.workspace.plan
    owner = last.compiler.kept(formula, last.rows).sql if formula else "NULL"
    items = [*last.subjects.sqls, owner, *(sql for one in listings for sql in result_sqls(one))]
    for cells in map(
        iter, plan.database.stream(plan.select(last.rows.relation, items, f"WHERE {where} ORDER BY {ROW}"))
    ):
        subject, participant = last.subjects.read(cells), next(cells)
        yield subject, participant, [_result(one, [next(cells) for _ in result_sqls(one)]) for one in listings]


def _result(listing: Listing, cells: list[Any]) -> Result | None:
    if cells[0] is None:
        return None
    plain, text = result(listing, cells)
    if not isinstance(listing, Figures):
        return Result(plain, text)
    of = listing.output.definition.term.type
    known = plain is not None and of.kind is Kind.NUMBER
    return Result(plain, text, listing.shown.unit, cells[1] * of.unit.size / 10**listing.value.scale if known else None)
