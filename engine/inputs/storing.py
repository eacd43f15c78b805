"""Rows of text to a typed table."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

from ..clock import Clock
from ..decimals import places_of
from ..language.types import Kind
from ..rulebook.cells import read_cell
from ..rulebook.columns import Column, Form
from ..rulebook.contents import ABSENT, BLANK, NOT_GIVEN, Content
from ..rulebook.tables import Table
from . import shortcuts
from .batches import Batch, text_of
from .database import Database, literal, sql_type
from .matches import Cells
from .names import holds_names
from .origins import Origin
from .repeats import numbered_without_repeats
from .stored import FILE, LINE, StoredColumn, StoredTable

_ORDERS = ("dmy", "mdy")


def store_rows(
    table: Table, file: str, rows: Iterable[tuple[int, Mapping[str, str]]], database: Database, clock: Clock
) -> StoredTable:
    """Rows that the pack itself holds, each with its line. An optional column that no row has is left out."""
    rows = list(rows)
    names = [name for name, one in table.columns.items() if not one.optional or any(name in row for _, row in rows)]
    types = {"line": "BIGINT", **{f"x{index}": "VARCHAR" for index in range(len(names))}}
    query = database.create_from(([line, *(row.get(name) for name in names)] for line, row in rows), types)
    record = {name: Cells((index,)) for index, name in enumerate(names)}
    return Typed(table, [Batch(database.new_file(Origin.of_lines(file)), query, record)], database, clock).stored({})


class Typed:
    """A table's rows with their cells read. `names` are the columns of `query` whose text is a name."""

    def __init__(self, table: Table, batches: Sequence[Batch], database: Database, clock: Clock) -> None:
        self._table, self._database = table, database
        columns = [_Typing(one, index, batches, database, clock) for index, one in enumerate(table.columns.values())]
        texts = _texts(columns, batches, database)
        surveyed = database.row(f"SELECT {', '.join(column.survey() for column in columns)} FROM {texts}")
        plain = ", ".join(column.read_plain(found) for column, found in zip(columns, surveyed, strict=True))
        kept = ", ".join(column.kept() for column in columns)
        self._first = first = database.create(f"SELECT {FILE}, {LINE}, {kept} FROM (SELECT *, {plain} FROM {texts})")
        counts = ", ".join(column.count_rest() for column in columns)
        by_file = database.rows(f"SELECT {FILE}, count(*), {counts} FROM {first} GROUP BY ALL")
        self._rows = {file: rows for file, rows, *_ in by_file}
        totals = [sum(row[place] for row in by_file) for place in range(2, 2 + 2 * len(columns))]
        rest = zip(totals[::2], totals[1::2], strict=True)
        self._columns = {one.column.name: one.read_rest(first, left) for one, left in zip(columns, rest, strict=True)}
        selected = ", ".join(item for column in columns for item in column.selected)
        self.query = f"SELECT {FILE}, {LINE}, {selected} FROM {first} {' '.join(column.join for column in columns)}"
        self.names = [
            one.value for name, one in self._columns.items() if one.given and holds_names(table.columns[name])
        ]

    def stored(self, respelled: Mapping[str, str]) -> StoredTable:
        query, database = self.query, self._database
        if respelled and self.names:
            names = database.create_from(respelled.items(), {"written": "VARCHAR", "chosen": "VARCHAR"})
            chosen = ", ".join(f"coalesce(n{n}.chosen, {name}) AS {name}" for n, name in enumerate(self.names))
            joins = " ".join(f"LEFT JOIN {names} n{n} ON n{n}.written = {name}" for n, name in enumerate(self.names))
            query = f"SELECT typed.* REPLACE ({chosen}) FROM ({query}) typed {joins}"
        name, repeats = numbered_without_repeats(query, self._table, self._columns, database)
        database.drop(self._first)
        return StoredTable(name, self._columns, self._rows, repeats)


def _texts(columns: Sequence[_Typing], batches: Sequence[Batch], database: Database) -> str:
    selects = []
    for batch in batches:
        cells = ", ".join(column.text_in(batch) for column in columns)
        selects.append(f"SELECT {batch.file} AS {FILE}, line AS {LINE}, {cells} FROM {batch.query}")
    if len(selects) == 1 and not any(column.is_reordered for column in columns):
        return f"({selects[0]})"
    table = database.create(selects[0])
    for select in selects[1:]:
        database.append(table, select)
    return table


class _Typing:
    """One column's way through two passes: plain cells in SQL, then each other distinct text once in Python."""

    def __init__(self, column: Column, index: int, batches: Sequence[Batch], database: Database, clock: Clock) -> None:
        self.column, self.database, self.clock = column, database, clock
        self.text, self.plain, self.patch = f"text{index}", f"plain{index}", f"patch{index}"
        self.forms: dict[int, Form] = {
            one.file: one.record[column.name].form for one in batches if column.name in one.record
        }
        self.is_reordered = column.type.kind is Kind.TIME and any(
            form.date_order in _ORDERS for form in self.forms.values()
        )
        self.for_shortcut = f"iso{index}" if self.is_reordered else self.text
        self.scale = 0
        self.selected: list[str] = []
        self.join = ""

    def text_in(self, batch: Batch) -> str:
        """The cell's text, or NULL where the file lacks the column."""
        cells = batch.record.get(self.column.name)
        text = text_of(cells) if cells else "NULL::VARCHAR"
        if not self.is_reordered:
            return f"{text} AS {self.text}"
        order = cells.form.date_order if cells else ""
        iso = shortcuts.in_iso_order(text, order) if order in _ORDERS else text
        return f"{text} AS {self.text}, {iso} AS {self.for_shortcut}"

    def survey(self) -> str:
        return shortcuts.survey(self.for_shortcut, self.column)

    def read_plain(self, surveyed: object) -> str:
        files = [str(file) for file, form in self.forms.items() if shortcuts.suits(form)]
        if not files:
            return f"NULL::{sql_type(self.column.type)} AS {self.plain}"
        shortcut = shortcuts.shortcut(self.for_shortcut, self.column, surveyed, self.clock)
        self.scale = shortcut.scale
        if len(files) == len(self.forms):
            return f"{shortcut.sql} AS {self.plain}"
        return f"CASE WHEN {FILE} IN ({', '.join(files)}) THEN {shortcut.sql} END AS {self.plain}"

    def kept(self) -> str:
        return f"{self.plain}, CASE WHEN {self.plain} IS NULL THEN {self.text} END AS {self.text}"

    def count_rest(self) -> str:
        return f"count(*) - count({self.plain}), count(nullif({self.text}, ''))"

    def read_rest(self, first_pass: str, left: Sequence[int]) -> StoredColumn:
        unread, filled = left
        query = f"SELECT {FILE}, {self.text}, count(*) FROM {first_pass} WHERE {self.text} <> '' GROUP BY ALL"
        rest = [
            (file, text, count, read_cell(text, self.column, self.clock, self.forms[file]))
            for file, text, count in (self.database.rows(query) if filled else ())
        ]
        contents = [content for *_, content in rest]
        scale = max([self.scale, *(places_of(one.value) or 0 for one in contents if isinstance(one.value, Fraction))])
        value = f"{self.plain}::{'HUGEINT' if self.column.type.kind is Kind.NUMBER else sql_type(self.column.type)}"
        value += f" * {10 ** (scale - self.scale)}" if scale > self.scale else ""
        limit = None
        if self.column.type.kind is Kind.NUMBER:
            most = (self.database.row(f"SELECT max(abs({self.plain})) FROM {first_pass}")[0] or 0) * 10 ** (
                scale - self.scale
            )
            limit = max([most, *(int(abs(c.value) * 10**scale) for c in contents if isinstance(c.value, Fraction))])
            limit = limit if limit < 2**63 else None
        problem = f"WHEN {self.text} IS NULL THEN {literal(ABSENT)} WHEN {self.text} = '' THEN {literal(BLANK)}"
        if rest:
            self._join_patch([(file, text, *_patch(content, scale)) for file, text, _, content in rest])
            value, problem = f"coalesce({value}, {self.patch}.value)", f"{problem} ELSE {self.patch}.problem"
        has_problems = unread > filled or any(one.problem is not None for one in contents)
        return StoredColumn(
            value=self._select(value if limit is None else f"({value})::BIGINT"),
            limit=limit,
            scale=scale,
            given=bool(self.forms),
            problem=self._select(f"CASE WHEN {self.plain} IS NOT NULL THEN NULL {problem} END")
            if has_problems
            else None,
            bounds=self._bounds(value) if any(one.bounds for one in contents) else None,
            unreadable=sum(count for _, _, count, one in rest if one.problem not in (None, BLANK, NOT_GIVEN)),
        )

    def _join_patch(self, rows: list[tuple[object, ...]]) -> None:
        types = {
            "file": "INTEGER",
            "text": "VARCHAR",
            "value": "HUGEINT" if self.column.type.kind is Kind.NUMBER else sql_type(self.column.type),
            "problem": "VARCHAR",
        }
        table = self.database.create_from(rows, {**types, "low": "BIGINT", "high": "BIGINT", "firm": "BOOLEAN"})
        self.join = f"LEFT JOIN {table} {self.patch} ON {self.patch}.file = {FILE} AND {self.patch}.text = {self.text}"

    def _bounds(self, value: str) -> tuple[str, str, str]:
        low, high = (self._select(f"coalesce({self.patch}.{end}, {value})") for end in ("low", "high"))
        return low, high, self._select(f"({value} IS NOT NULL OR coalesce({self.patch}.firm, FALSE))")

    def _select(self, sql: str) -> str:
        name = self.database.new_column()
        self.selected.append(f"{sql} AS {name}")
        return name


def _patch(content: Content, scale: int) -> tuple[object, ...]:
    value = int(content.value * 10**scale) if isinstance(content.value, Fraction) else content.value
    return value, content.problem, *(content.bounds or (None, None)), content.firm
