"""Small records on which two versions of a clause disagree. None is reported until both versions have judged it."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import chain, combinations, islice, zip_longest

from ..diagnostics import Refusal
from ..evaluation.compiler import Workspace
from ..evaluation.plan import Plan
from ..evaluation.trials import records_of
from ..inputs.database import Database, open_database
from ..language.terms import Cell, Related, Term, reachable
from ..language.types import Kind
from ..rulebook.clauses import Clause
from ..rulebook.examples import examples_of, long_after
from ..rulebook.tables import Table
from .changes import Change
from .impact import Impact, Move
from .meaning import Meaning
from .sides import Side
from .table_changes import holidays_changed
from .variations import Cells, Sample, Variations

# A search is bounded by its work, never by time, so that it finds the same on every machine. A run's work is the
# number of terms that it compiles, and a little for each table that it stores.
_WORK_TO_FIND, _WORK_TO_SHRINK, _WORK_OF_A_TABLE = 8000, 3000, 40
_FEWEST_RUNS, _SEEDS_VARIED, _ROWS_AT_ONCE = 6, 3, 1500


@dataclass(frozen=True)
class Witness:
    sample: Sample
    moves: tuple[Move, ...]

    @property
    def is_clear(self) -> bool:
        return any(move.is_clear for move in self.moves)


def witnesses(changes: Sequence[Change], sides: tuple[Side, Side]) -> Iterator[tuple[Change, Witness | None]]:
    """What is found for a clause's own change is tried first for those that follow from it.

    A calculation gives no results, so it is shown by a clause that rests on it.
    """
    found: dict[Change, Witness | None] = {}

    def search(change: Change, known: list[Sample]) -> Witness | None:
        with open_database(threads=1) as database:
            return _Search(change, sides, database).witness(known)

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        try:
            for inherited in (False, True):
                turn = [one for one in changes if one.results_differ and bool(one.inherited) == inherited]
                known = [
                    [its.sample for other, its in found.items() if its and other.citation in one.through]
                    for one in turn
                ]
                for change, witness in zip(turn, pool.map(search, turn, known), strict=True):
                    found[change] = witness
                    yield change, witness
        finally:
            pool.shutdown(cancel_futures=True)
    for change in (one for one in changes if one.kind == "logic" and one not in found):
        shown = [its for other, its in found.items() if its and other.citation in change.dependents]
        yield change, min(shown, key=lambda one: (not one.is_clear, one.sample.size), default=None)


class _Search:
    def __init__(self, change: Change, sides: tuple[Side, Side], database: Database) -> None:
        self._change, self._sides, self._database = change, sides, database
        self._clauses: list[tuple[Clause, Side]] = [
            (clause, side)
            for provision, side in zip((change.new, change.old), sides[::-1], strict=True)
            for clause in (provision.clauses if provision else ())
            if clause.gives_results
        ]
        self._pack = self._clauses[0][1].pack
        self._work = sum(len(self._terms(side)) for side in sides) + _WORK_OF_A_TABLE * len(self._tables_read())

    def witness(self, known: Sequence[Sample]) -> Witness | None:
        seeds, variations, tables = self._seeds(), self._variations(), self._tables_read()
        fullest = sorted(seeds, key=lambda one: len(set(tables) - set(one.tables)))[:_SEEDS_VARIED]
        grafts = [variations.grafted(one, seed) for seed in fullest for one in known]
        aimed = variations.aimed(fullest[0])[: 2 * _SEEDS_VARIED]
        fullest = [*aimed, *fullest]
        crowded = (one for seed in fullest for one in self._crowded(seed, variations))
        varied = (one for samples in zip_longest(*map(variations.of_sample, fullest)) for one in samples if one)
        work = _WORK_TO_FIND if self._change.own else _WORK_TO_FIND // 2
        runs, found = max(work // self._work, _FEWEST_RUNS), None
        for sample in chain(grafts, seeds[: 2 * runs], aimed, crowded, islice(varied, runs)):
            if one := self._disagreement(sample):
                found = one if one.is_clear or found is None else found
                if one.is_clear:
                    break
        return found and self._shrunk(found)

    def _seeds(self) -> list[Sample]:
        """Both versions' examples, and a plain row in every table, with each table that either reads supplied."""
        tables = self._tables_read()
        plain = {
            name: [{one.name: one.example for one in table.columns.values() if one.example}]
            for name, table in tables.items()
        }
        samples = []
        for clause, side in self._clauses:
            with suppress(Refusal):
                samples += [
                    Sample(one.tables, one.now) for one in examples_of(clause, side.versions[clause.section], side.pack)
                ]
        samples = [
            Sample({name: rows for name, rows in one.tables.items() if name in self._pack.tables}, one.now)
            for one in samples
        ]
        samples.sort(key=self._oddness)
        samples.append(Sample(plain, long_after(self._pack)))
        samples += [
            Sample({**plain, **one.tables}, one.now) for one in samples[:_SEEDS_VARIED] if set(plain) - set(one.tables)
        ]
        return [one for place, one in enumerate(samples) if one not in samples[:place]]

    def _oddness(self, sample: Sample) -> Fraction:
        """The plainer a record, the easier it is to see what matters in it."""
        cells = (
            (self._pack.tables[name].columns.get(key), text)
            for name, rows in sample.tables.items()
            for row in rows
            for key, text in row.items()
        )
        odd = sum(not column or text != column.example for column, text in cells)
        return Fraction(odd, sample.size or 1) + Fraction(sample.size, 10)

    def _terms(self, side: Side) -> list[Term]:
        clauses = [clause for clause, its in self._clauses if its is side]
        roots = [term for clause in clauses for term in clause.deciding_terms]
        tables = side.versions[self._change.section].tables if clauses else {}
        names = [
            *(clause.table.name for clause in clauses if clause.table),
            *(term.table for term in reachable(*roots) if isinstance(term, Related)),
        ]
        for derivation in filter(None, (tables[name].derivation for name in names)):
            roots += [*derivation.per.values(), *filter(None, [derivation.where])]
        return list(reachable(*roots))

    def _tables_read(self) -> dict[str, Table]:
        names = [term.row.type.table for side in self._sides for term in self._terms(side) if isinstance(term, Cell)]
        names += [
            name
            for clause, _ in self._clauses
            if clause.table
            for name in (clause.table.name, *(name for name, _ in clause.needs))
        ]
        return {name: self._pack.tables[name] for name in names if name in self._pack.record_tables}

    def _variations(self) -> Variations:
        forms, listed = [], []
        for side in self._sides:
            tables = side.versions[self._change.section].tables if self._change.section in side.versions else {}
            meaning = Meaning(tables, side.pack.settings)
            forms.append({term: meaning.of(term) for term in self._terms(side)})
            read = {term.table for term in forms[-1] if isinstance(term, Related) and tables[term.table].rows}
            listed.append(
                {(name, repr(row)): (tables[name], row) for name in sorted(read) for row in tables[name].rows or ()}
            )
        held = [set(one.values()) for one in forms]
        changed = [
            term for ours, theirs in zip(forms, held[::-1], strict=True) for term in ours if ours[term] not in theirs
        ]
        changed.sort(key=lambda term: len(term.text) if term.type.kind is Kind.TRUTH else 10**6)
        rows = [
            replace(table, rows=(row,))
            for ours, theirs in zip(listed, listed[::-1], strict=True)
            for key, (table, row) in ours.items()
            if key not in theirs
        ]
        return Variations(changed, rows, holidays_changed(*(side.pack.settings for side in self._sides)), self._pack)

    def _crowded(self, seed: Sample, variations: Variations) -> Iterator[Sample]:
        """Tries many variants of the clause's own row in one run, and gives those that moved, each by itself."""
        table = self._clauses[0][0].table
        assert table
        label = next((name for name in table.key if table.columns[name].type.kind is Kind.TEXT), None)
        if label is None or not seed.tables.get(table.name):
            return
        rows: list[Cells] = []
        for row in seed.tables[table.name][:_SEEDS_VARIED]:
            changes = variations.of_row(seed, table.name, row)
            doubles = (a | b for a, b in combinations(changes[:60], 2) if a.keys() != b.keys())
            rows += ({**row, **change} for change in islice(chain(changes, doubles), _ROWS_AT_ONCE // _SEEDS_VARIED))
        crowd = self._disagreement(seed.with_rows(table.name, [{**row, label: f"V{n}"} for n, row in enumerate(rows)]))
        moves = sorted(crowd.moves if crowd else (), key=lambda move: (not move.is_clear, _place(move)))
        yield from (
            seed.with_rows(table.name, [rows[_place(move)]])
            for move in moves[:_SEEDS_VARIED]
            if move.listing.table.name == table.name
        )

    def _disagreement(self, sample: Sample) -> Witness | None:
        with suppress(Refusal), ExitStack() as stack:
            workspaces: list[Workspace] = []
            for side in self._sides:
                pack = side.pack
                if workspaces and pack.tables is self._sides[0].pack.tables:
                    workspaces.append(workspaces[0])
                else:
                    tables = {name: rows for name, rows in sample.tables.items() if name in pack.record_tables}
                    records = stack.enter_context(records_of(tables, pack, self._database))
                    workspaces.append(Workspace(records, Plan(self._database), pack.settings, sample.now))
            moves = Impact([self._change], self._sides, workspaces).moves
            return Witness(sample, tuple(moves)) if moves else None
        return None

    def _shrunk(self, witness: Witness) -> Witness:
        tried: list[Sample] = []
        while len(tried) < max(_WORK_TO_SHRINK // self._work, _FEWEST_RUNS):
            sample = next((one for one in _smaller(witness, long_after(self._pack)) if one not in tried), None)
            if sample is None:
                break
            tried.append(sample)
            if (found := self._disagreement(sample)) and found.is_clear >= witness.is_clear:
                witness = found
        return witness


def _place(move: Move) -> int:
    return int(move.subject.source.rpartition(":")[2]) - 1


def _smaller(witness: Witness, long_after: int) -> Iterable[Sample]:
    """The boldest cuts first: one row that moved, then no row of a table, then half of them."""
    sample = witness.sample
    move = min(witness.moves, key=lambda one: not one.is_clear)
    table = move.subject.source.rpartition(":")[0]
    if len(rows := sample.tables.get(table, ())) > 1:
        yield sample.with_rows(table, [rows[_place(move)]])
    if sample.now != long_after:
        yield Sample(sample.tables, long_after)
    by_size = sorted(sample.tables.items(), key=lambda item: -len(item[1]))
    yield from (sample.with_rows(name, []) for name, rows in by_size if rows and name != table)
    for parts in (2, 4):
        for name, rows in by_size:
            step = max(len(rows) // parts, 1)
            for start in range(0, len(rows), step) if len(rows) > 1 else ():
                yield sample.with_rows(name, [*rows[:start], *rows[start + step :]])
