"""Reads everything that a user supplies, and keeps account of it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path

from ..diagnostics import Diagnostic, Faults, Place, Refusal, refusal
from ..rulebook.cells import ABSENT, BLANK, NOT_GIVEN
from ..rulebook.pack import Pack
from .csv_files import NotATable, load_rows, open_csv
from .database import Database, literal
from .discovery import File, find_files
from .recognition import Match, recognise, table_in_disguise, unused_columns
from .stored import FILE, LINE, StoredTable
from .storing import Batch, store

_SAMPLE = 3
_REPORT_SUFFIXES = (".json", ".txt", ".ics")


@dataclass(frozen=True)
class FileRead:
    file: str
    table: str
    layout: str | None
    lines: int
    rows: int
    repeated_rows: int
    other_lines: int
    absent_columns: list[str]
    unused_columns: list[str]


@dataclass(frozen=True)
class UnusedFile:
    file: str
    reason: str


@dataclass(frozen=True)
class UnreadableCells:
    table: str
    column: str
    count: int
    first: list[str]


@dataclass(frozen=True)
class Records:
    """`paths` are the files that no report may replace: all that were found, apart from what may be old reports."""

    tables: Mapping[str, StoredTable]
    files: Sequence[FileRead] = ()
    unused: Sequence[UnusedFile] = ()
    unreadable: Sequence[UnreadableCells] = ()
    paths: Sequence[Path] = ()

    @cached_property
    def supplied(self) -> frozenset[str]:
        """The tables, and as TABLE.COLUMN the columns that some file had."""
        columns = ((name, key, one) for name, table in self.tables.items() for key, one in table.columns.items())
        return frozenset([*self.tables, *(f"{name}.{key}" for name, key, column in columns if column.given)])


@dataclass(frozen=True)
class _Opened:
    path: Path
    batches: list[Batch]
    match: Match
    lines: int
    unused_columns: list[str]


Keeper = Callable[[str, bytes], None]


def read_records(paths: Sequence[Path], pack: Pack, database: Database, keep: Keeper | None = None) -> Records:
    if not (files := find_files(paths)):
        raise refusal(f"nothing to check: there are no files in {', '.join(map(str, paths))}")
    return read_files(files, pack, database, keep)


def read_files(found_files: Sequence[File], pack: Pack, database: Database, keep: Keeper | None = None) -> Records:
    """Each file is read once, and `keep` is given the name and the bytes of each that is used."""
    opened, unused, faults, before = [], [], Faults(), database.tables
    for file in found_files:
        with faults.caught():
            try:
                text = open_csv(file, content := file.read())
                match = recognise(text, pack.record_tables.values(), pack.settings)
            except NotATable as why:
                if file.asked_for:
                    raise refusal(f"this file is not recognised: {why.reason}", Place(file.name), why.hint) from None
                if found := table_in_disguise(file, pack.record_tables.values(), pack.settings):
                    message = f"this looks like the header of {found[0]}, but the file cannot be read: {why.reason}"
                    hint = "save it as CSV with commas, with nothing but one-cell titles above the header"
                    raise refusal(message, Place(file.name, found[1]), hint) from None
                unused.append(UnusedFile(file.name, f"{why.reason}; {why.hint}"))
                continue
            if keep:
                keep(file.name, content)
            del content
            number, rows = database.new_file(file.name), load_rows(text, database)
            its = [Batch(number, rows, sources) for sources in match.records]
            opened.append(_Opened(file.path, its, match, text.lines, unused_columns(match, text)))
    faults.refuse_if_any()
    if not opened:
        reasons = (Diagnostic(one.reason, Place(one.file)) for one in unused)
        raise Refusal(Diagnostic("nothing to check: no file was recognised"), *reasons)
    batches = defaultdict(list)
    for one in opened:
        batches[one.match.table.name].extend(one.batches)
    tables: dict[str, StoredTable] = {}

    def fill(name: str) -> Refusal | None:
        try:
            tables[name] = store(pack.tables[name], batches[name], database, pack.settings.clock)
        except Refusal as error:
            return error
        return None

    if errors := list(filter(None, database.side_by_side([partial(fill, name) for name in sorted(batches)]))):
        raise Refusal(*(diagnostic for error in errors for diagnostic in error.diagnostics))
    database.keep_only([*before, *(table.name for table in tables.values())])
    files = [_account(one, tables[one.match.table.name], database) for one in opened]
    unreadable = [cells for name, table in sorted(tables.items()) for cells in _unreadable(name, table, database)]
    precious = [file.path for file in found_files if file.path.suffix.lower() not in _REPORT_SUFFIXES]
    return Records(tables, files, unused, unreadable, [*(one.path for one in opened), *precious])


def _account(opened: _Opened, table: StoredTable, database: Database) -> FileRead:
    file, match = opened.batches[0].file, opened.match
    rows = table.rows.get(file, 0)
    return FileRead(
        file=database.file_name(file),
        table=match.table.name,
        layout=match.layout,
        lines=opened.lines,
        rows=rows,
        repeated_rows=table.repeats.get(file, 0),
        other_lines=opened.lines - rows // len(opened.batches),
        absent_columns=match.absent,
        unused_columns=opened.unused_columns,
    )


def _unreadable(name: str, table: StoredTable, database: Database) -> list[UnreadableCells]:
    found = []
    empty = ", ".join(map(literal, (BLANK, NOT_GIVEN, ABSENT)))
    for column_name, column in table.columns.items():
        if column.unreadable:
            first = database.rows(
                f"SELECT {FILE}, {LINE}, {column.problem} FROM {table.name} "
                f"WHERE {column.problem} NOT IN ({empty}) ORDER BY 1, 2 LIMIT {_SAMPLE}"
            )
            cells = [f"{database.source(file, line)}: {column_name} {problem}" for file, line, problem in first]
            found.append(UnreadableCells(name, column_name, column.unreadable, cells))
    return found
