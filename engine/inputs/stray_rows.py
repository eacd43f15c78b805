"""Rows that are no records: blank ones, repeats of the header, totals and remarks. None is dropped on a guess."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from .. import limits
from ..diagnostics import counted, refusal
from ..language.types import Kind
from ..rulebook.cell_numbers import read_number
from ..rulebook.cells import BLANKS, SPACES, UNSAVED_FORMULA, is_blank
from ..rulebook.columns import Column, Form, unit_key
from ..rulebook.contents import shortened
from ..rulebook.written_times import written
from .database import Database, literal
from .delimited import short_row
from .headings import folded
from .matches import Match
from .sources import Header, Rows, Source

_TOTAL = r"(grand |sub[- ]?)?totals?|sum|average|count"
_LABEL = re.compile(rf"({_TOTAL}) ?:?", re.IGNORECASE)
_LONGER_LABEL = re.compile(rf"({_TOTAL})\b.*|.*\b({_TOTAL}) ?:?", re.IGNORECASE | re.DOTALL)
_FIGURE = re.compile(rf"\W*\d[\d,.' \u00a0\u202f]*[^\d]{{0,8}}|{UNSAVED_FORMULA}")
_MOMENTS = (Kind.TIME, Kind.DATE)
_LISTED = 3


@dataclass(frozen=True)
class _Row:
    line: int
    cells: Sequence[str]

    @property
    def filled(self) -> dict[int, str]:
        return {position: cell.strip(SPACES) for position, cell in enumerate(self.cells) if not is_blank(cell)}


def records_among(rows: Rows, source: Source, header: Header, match: Match, database: Database) -> str:
    """A query for the rest. What is set aside is added to the source's notes."""
    _check_titles(source, header, match)
    names = [f"x{position}" for position in range(len(header.names))]
    filled = " + ".join(f"({_filled(name)})::INTEGER" for name in names)
    odd = _odd(names, filled, header, match)
    odd += f" OR line IN ({', '.join(map(str, rows.short))})" if rows.short else ""
    too_long = " OR ".join(f"strlen({name}) > {limits.CELL_CHARACTERS}" for name in names)
    found = database.rows(
        f"SELECT CASE WHEN odd THEN CASE WHEN {filled} > 0 THEN [line::VARCHAR, {', '.join(names)}] ELSE [] END END, "
        f"max(line) FROM (SELECT *, {odd} OR {too_long} AS odd FROM {rows.query}) GROUP BY ALL"
    )
    last = max((line for cells, line in found if cells is None), default=header.line)
    candidates = sorted((_Row(int(c[0]), [one or "" for one in c[1:]]) for c, _ in found if c), key=lambda r: r.line)
    blank = f"{filled} > 0" if any(cells == [] for cells, _ in found) else "TRUE"
    sorter = _Sorter(rows, source, header, match, database, f"(FROM {rows.query} WHERE {blank})")
    aside = sorter.set_aside(candidates, last)
    for line, count in rows.short.items():
        if line not in aside and any(row.line == line for row in candidates):
            raise short_row(source, header, line, count)
    source.notes.extend(_notes(aside, candidates, source))
    if not aside:
        return sorter.query
    lines = database.create_from(([line] for line in aside), {"line": "BIGINT"})
    return f"(FROM {sorter.query} WHERE line NOT IN (FROM {lines}))"


def _filled(cell: str) -> str:
    return f"lower(trim(coalesce({cell}, ''), {literal(SPACES)})) NOT IN ({', '.join(map(literal, BLANKS))})"


def _is_required(column: Column) -> bool:
    return column.type.kind is not Kind.NUMBER and not column.blank_is_known


def _odd(names: Sequence[str], filled: str, header: Header, match: Match) -> str:
    """Whether a row needs a look. The first test is quick, and passes nearly every row of a large file."""
    columns = {names[position]: column for position, column in match.columns.items()}
    moments = [name for name, column in columns.items() if column.type.kind in _MOMENTS and _is_required(column)]
    others = [name for name, column in columns.items() if name not in moments[:1] and not column.blank_is_known]
    quick = [
        f"{name} >= '0' AND {name} < ':' AND NOT suffix({name}, 'l') AND NOT suffix({name}, 'L')"
        for name in moments[:1]
    ]
    quick += [f"{name} >= '0'" for name in others if _is_required(columns[name])] or [
        f"{one} <> ''" for one in others[:1]
    ]
    joined = f"concat_ws('|', {', '.join(names)})"
    first = f"regexp_replace(lower({next(iter(columns))}), '[^a-z0-9]', '', 'g')"
    headers = ", ".join(literal(re.sub("[^a-z0-9]", "", name.lower())) for name in header.names if name)
    keyless = " AND ".join(f"NOT {_filled(name)}" for name, one in columns.items() if one.type.kind is not Kind.NUMBER)
    tests = [
        f"{filled} < 2",
        f"coalesce({first} IN ({headers}), FALSE)",
        rf"regexp_matches({joined}, '(?i)\b({_TOTAL})\b|: *(\||$)')",
        *([f"({keyless})"] if keyless else []),
        *(f"coalesce(trim(x0) = {literal(cells[0])}, FALSE)" for _, cells in header.above if cells[0]),
    ]
    ordinary = " AND ".join(quick) if moments and len(quick) > 1 else "FALSE"
    return f"CASE WHEN {ordinary} THEN FALSE ELSE {' OR '.join(tests)} END"


def _is_moment(text: str) -> bool:
    found = written(text, "*", bare_hour_ending=True)
    return bool(found.days) and found.whole


def _check_titles(source: Source, header: Header, match: Match) -> None:
    """Sorting a sheet can carry its header down among the records."""
    moments = [position for position, column in match.columns.items() if column.type.kind in _MOMENTS]
    needed = [position for position, column in match.columns.items() if not column.blank_is_known]
    for line, cells in header.above:
        filled = _Row(line, cells).filled
        dated = any(_is_moment(filled.get(position, "")) for position in moments)
        labelled = any(text.endswith(":") for text in filled.values())
        full = len(needed) - len(needed) // 4 <= len(filled.keys() & needed)
        if full and not labelled and (dated or not moments) and len(filled) > 2 - (needed[0] in moments):
            message = f"this looks like a record of {match.table.name}, but it stands above the header"
            raise refusal(message, source.place(line), "move the header to the top, or remove this row")


class _Sorter:
    def __init__(
        self, rows: Rows, source: Source, header: Header, match: Match, database: Database, query: str
    ) -> None:
        self._short, self._source, self._header, self._database = rows.short, source, header, database
        self._columns, self.query = match.columns, query
        self._names = [folded(name) for name in header.names]
        self._titles = [list(_Row(*row).filled.values()) for row in header.above]

    def set_aside(self, rows: Sequence[_Row], last_record: int) -> dict[int, str]:
        """By line, what each is. From the bottom up, since a remark is one only if no record follows it."""
        aside: dict[int, str] = {}
        at_end, below = True, 0
        for row in reversed(rows):
            if max(map(len, row.cells)) > limits.CELL_CHARACTERS:
                message = f"a cell in this row is longer than {limits.CELL_CHARACTERS:,} characters"
                raise refusal(message, self._source.place(row.line))
            at_end &= row.line > last_record
            if what := self._what(row, at_end or self._runs_up_to(row, below)):
                aside[row.line] = what
                below = row.line if what == "header" or self._runs_up_to(row, below) else 0
            else:
                at_end, below = False, 0
        return aside

    def _runs_up_to(self, row: _Row, below: int) -> bool:
        query = f"SELECT count(*) FROM {self.query} WHERE line > {row.line} AND line < {below}"
        return 0 < below - row.line <= limits.TITLE_ROWS and (below - row.line == 1 or not self._database.row(query)[0])

    def _what(self, row: _Row, at_end: bool) -> str:
        filled = row.filled
        if self._is_header(row) or list(filled.values()) in self._titles:
            return "header"
        if not self._header.line:
            return "total" if self._is_total(filled) else ""
        if self._is_total(filled) or (at_end and self._adds_up(row)):
            return "total"
        if filled.keys().isdisjoint(self._columns) or self._is_remark(row, at_end):
            return "remark"
        return "header" if row.line == self._header.last_line + 1 and self._gives_units(row) else ""

    def _is_header(self, row: _Row) -> bool:
        names = [folded(cell[:200]) for cell in row.cells]
        if all(names[position] == self._names[position] for position in self._columns):
            return True
        if 2 * sum(bool(names[position]) and names[position] in self._names for position in self._columns) > len(
            self._columns
        ):
            message = "this is a second header, and its columns are not those of the first"
            raise refusal(message, self._source.place(row.line), "give each part a file or a sheet of its own")
        return False

    def _is_total(self, filled: dict[int, str]) -> bool:
        """A company may be called Total, so the rest of the row must show that it is no record."""
        label = next((position for position, text in filled.items() if _LONGER_LABEL.fullmatch(text)), None)
        if label is None:
            return False
        rest = {position: text for position, text in filled.items() if position != label and position in self._columns}
        figures = [n for n, text in rest.items() if self._kind(n) not in _MOMENTS and _FIGURE.fullmatch(text)]
        plain = _LABEL.fullmatch(filled[label]) and figures
        if any(n not in figures and not (plain and self._kind(n) in _MOMENTS) for n in rest):
            return False
        lacking = any(_is_required(column) and n not in filled for n, column in self._columns.items())
        return lacking or (label in self._columns and self._kind(label) is not Kind.TEXT)

    def _kind(self, position: int) -> Kind:
        return self._columns[position].type.kind

    def _adds_up(self, row: _Row) -> bool:
        """A last row of nothing but figures, one of which is the sum of those above it."""
        used = {position: text for position, text in row.filled.items() if position in self._columns}
        if any(self._kind(position) is not Kind.NUMBER for position in used):
            return False
        for position, text in used.items():
            if text == UNSAVED_FORMULA:
                return True
            above = f"{self.query} WHERE line < {row.line} AND x{position} <> ''"
            texts = [*self._database.rows(f"SELECT x{position}, count(*) FROM {above} GROUP BY ALL"), (text, -1)]
            for form in (Form(thousands=","), Form(decimal_mark=",", thousands=".")):
                values = [(read_number(one.strip() or "0", self._columns[position], form).value, n) for one, n in texts]
                if values[-1][0] and not sum(value * n for value, n in values if isinstance(value, Fraction)):
                    return True
        return False

    def _is_remark(self, row: _Row, at_end: bool) -> bool:
        texts = list(row.filled.values())
        if len(texts) == 1 and texts[0].startswith("# "):
            return True
        if not at_end or _is_moment(texts[0]) or not re.search(r"[^\W\d_]{3}", texts[0]):
            return False
        if len(texts) > 1:
            return len(texts) <= 4 and texts[0].endswith(":")
        words = len(texts[0].split())
        if words > 2 or re.search(r"^\W|[^\W\d]:", texts[0]):
            return True
        after_gap = not self._database.row(f"SELECT count(*) FROM {self.query} WHERE line = {row.line - 1}")[0]
        return after_gap and row.line > self._header.last_line + 1 and (words > 1 or texts[0].isalpha())

    def _gives_units(self, row: _Row) -> bool:
        used = {position: text for position, text in row.filled.items() if position in self._columns}
        if any(self._kind(n) is not Kind.NUMBER or re.search(r"[\d#]", text) for n, text in used.items()):
            return False
        for position, text in used.items():
            if unit_key(text.strip("()[]")) not in (column := self._columns[position]).unit_words:
                message = f'this says "{shortened(text)}", but {column.name} is in {column.type.unit.name or "no unit"}'
                raise refusal(message, self._source.place(row.line, position), "convert the column, and correct this")
        return True


def _notes(aside: dict[int, str], rows: Sequence[_Row], source: Source) -> Iterator[str]:
    for what, noun in (("total", "totals row"), ("remark", "remark")):
        if its := [row for row in rows if aside.get(row.line) == what]:
            some = [
                f'{source.place(row.line)} ("{shortened(next(iter(row.filled.values())))}")' for row in its[:_LISTED]
            ]
            yield f"Set aside {counted(len(its), noun)}: {', '.join(some)}{', ...' if len(its) > _LISTED else '.'}"
