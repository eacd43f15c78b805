"""Tables: those that users supply, the pack's own reference tables, and those that a clause derives."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from typing import Any

from ..diagnostics import Located, listed, refusal, suggestion
from ..language.terms import Term
from ..language.types import Kind
from .cells import BLANK, read_cell
from .columns import Column, Form, read_column, time_pattern
from .settings import Settings, check_name, prose
from .yaml_files import as_list

Row = Mapping[str, Located]


@dataclass(frozen=True)
class Layout:
    """A published report. Each column has the headers that it is read from, and its form.

    Where the report has a column for each hour, `each_hour` is their header, with {he} for the hour ending.
    """

    name: str
    columns: Mapping[str, tuple[tuple[str, ...], Form]]
    each_hour: str | None = None


@dataclass(frozen=True)
class Derivation:
    """One row per distinct `per` among the source's rows, times every code of the table's other columns."""

    source: str
    per: Mapping[str, Term]
    where: Term | None


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    means: str
    label: str
    key: tuple[str, ...]
    columns: Mapping[str, Column]
    dated_by: str | None = None
    participant: Located | None = None
    layouts: tuple[Layout, ...] = ()
    rows: tuple[Row, ...] | None = None
    derivation: Derivation | None = None

    @property
    def holds_records(self) -> bool:
        """Whether users supply this table."""
        return self.rows is None and self.derivation is None

    def check_column(self, name: Located) -> None:
        if name not in self.columns:
            hint = suggestion(name, self.columns, "columns")
            raise refusal(f"{self.name} has no column {name}", name.place(), hint)


def origin_of(name: str, tables: Mapping[str, Table]) -> str:
    """The table that is not derived, which this one is or comes from."""
    derivation = tables[name].derivation
    return origin_of(derivation.source, tables) if derivation else name


def read_table(name: Located, content: dict[str, Any], settings: Settings) -> Table:
    check_name(name)
    columns = {str(key): read_column(key, column, settings) for key, column in content["columns"].items()}
    key, dated_by = tuple(content["key"]), content.get("dated by")
    shape = Table(str(name), "", "", key, columns)
    for column in (*key, *as_list(dated_by)):
        shape.check_column(column)
    if dated_by and columns[dated_by].type.kind not in (Kind.TIME, Kind.DATE):
        raise refusal(f"{dated_by} is not a date or a time", dated_by.place(), "name the column that dates a record")
    for column in columns.values():
        if isinstance(column.example, Located):
            _check_cell(column.example, column, settings)
    return Table(
        name=str(name),
        means=prose(content["means"]),
        label=read_label(content.get("label"), key),
        key=tuple(map(str, key)),
        columns=columns,
        dated_by=dated_by,
        participant=content.get("participant"),
        layouts=tuple(_layout(layout, shape, settings) for layout in content.get("layouts", ())),
        rows=_reference_rows(content["rows"], shape, settings) if "rows" in content else None,
    )


def read_label(label: Located | None, key: tuple[str, ...]) -> str:
    if label is None:
        return ", ".join(f"{{{name}}}" for name in key)
    for match in re.finditer(r"\{(.*?)\}", label):
        if match[1] not in key:
            hint = f"a label can show {listed(key)}"
            raise refusal(f"{match[1]} is not a key column", label.place(*match.span(1)), hint)
    return str(label)


def expanded(rows: Any, table: Table) -> Iterator[Row]:
    """Rows as written in YAML, where a list in a cell stands for one row per item."""
    for row in as_list(rows):
        for name in row:
            table.check_column(name)
        for cells in product(*map(as_list, row.values())):
            yield dict(zip(row, cells, strict=True))


def _reference_rows(content: Any, table: Table, settings: Settings) -> tuple[Row, ...]:
    rows: dict[tuple[object, ...], Row] = {}
    for row in expanded(content, table):
        place = next(iter(row.values()), Located.alone("", table.name)).place()
        if missing := [name for name, one in table.columns.items() if not row.get(name) and not one.blank_is_known]:
            raise refusal(f"this row lacks {listed(missing)}", place, "fill it in")
        values = {name: _check_cell(text, table.columns[name], settings) for name, text in row.items()}
        key = tuple(values.get(name) for name in table.key)
        if key in rows:
            raise refusal(f"{table.name} already has a row with this key", row[table.key[0]].place(), "keep one")
        rows[key] = row
    return tuple(rows.values())


def _check_cell(text: Located, column: Column, settings: Settings) -> object:
    content = read_cell(text, column, settings.clock)
    if content.problem not in (None, BLANK):
        raise refusal(f"{column.name} {content.problem}", text.place(), "correct the value")
    return content.value


def _layout(content: dict[str, Any], table: Table, settings: Settings) -> Layout:
    columns = {}
    for name, source in content["columns"].items():
        table.check_column(name)
        pattern = source.get("as")
        form = Form(
            pattern=time_pattern(pattern, settings.clock.repeat_mark) if pattern else None,
            pattern_in_words=re.sub(r"[{}]", "", pattern or ""),
            thousands=content.get("thousands", ""),
            not_given=tuple(content.get("not given", ())),
            places=int(content["decimal places"]) if "decimal places" in content else None,
            codes=tuple((str(theirs), str(ours)) for theirs, ours in source.get("codes", {}).items()),
        )
        columns[str(name)] = (tuple(map(str, as_list(source["from"]))), form)
    return Layout(str(content["name"]), columns, content.get("one row per"))
