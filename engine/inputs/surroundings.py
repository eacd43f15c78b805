"""What stands round a table, and may change its meaning: titles, remarks, and cells that have no header."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from ..clock import Clock
from ..diagnostics import Refusal, listed, refusal
from ..language.types import Kind
from ..rulebook.columns import Column, unit_key
from ..rulebook.contents import shortened
from ..rulebook.written_times import written
from .batches import text_of
from .choices import Question
from .database import Database
from .matches import Match
from .odd_rows import MOMENTS, OddRow, all_blank
from .sources import Header, Source

_OF_TIMES = re.compile(r"\b(times?|timezone|timestamps|hours)\b", re.IGNORECASE)
_ZONE = re.compile(r"\b[A-Z][a-z]+/\w+|\b[A-Z]{3}\b(?:[+-][\d:]+)?")
_IN_UNIT = re.compile(r"\bin ([^\s,;.()]+)")
_NAMES_ITS_ZONE = r"(Z|[A-Z]{3}|:\d\d(\.\d+)? ?[+-]\d\d(:?\d\d)?)\s*$"


def is_moment(text: str) -> bool:
    found = written(text, "*", bare_hour_ending=True)
    return bool(found.days) and found.whole


def other_unit(text: str, column: Column, source: Source, line: int, position: int) -> Refusal:
    message = f'this says "{shortened(text)}", but {column.name} is in {column.type.unit.name or "no unit"}'
    return refusal(message, source.place(line, position), "convert the column, and correct this")


@dataclass(frozen=True)
class Surroundings:
    source: Source
    header: Header
    match: Match
    database: Database

    @property
    def titles(self) -> list[OddRow]:
        return [OddRow(*row) for row in self.header.above]

    def check_titles(self) -> None:
        """Sorting a sheet can carry its header down among the records."""
        columns, doubtful = self.match.columns, []
        moments = [position for position, column in columns.items() if column.type.kind in MOMENTS]
        needed = [position for position, column in columns.items() if not column.blank_is_known] or list(columns)
        numbers = [position for position, column in columns.items() if column.type.kind is Kind.NUMBER]
        for row in self.titles:
            filled = row.filled
            if any(text.endswith(":") for text in filled.values()):
                continue
            dated = any(is_moment(filled.get(position, "")) for position in moments)
            figured = any(re.fullmatch(r"\W*\d[\d.,]*\W*", filled.get(position, "")) for position in numbers)
            full = len(needed) - len(needed) // 4 <= len(filled.keys() & needed)
            if full and (dated or not moments) and len(filled) > 2 - (needed[0] in moments):
                message = f"this looks like a record of {self.match.table.name}, but it stands above the header"
                raise refusal(message, self.source.place(row.line), "move the header to the top, or remove this row")
            if (dated or figured) and 2 * len(filled.keys() & needed) > len(needed):
                doubtful.append(row)
        if doubtful:
            self.source.notes.append(
                f"{self.source.place(doubtful[0].line)} may be a record, but stands above the header and was not read."
            )

    def check_units(self, remarks: Sequence[OddRow], units: Collection[str]) -> None:
        numbers = {position: one for position, one in self.match.columns.items() if one.type.kind is Kind.NUMBER}
        own = {word for column in numbers.values() for word in column.unit_words}
        for row in [*self.titles, *remarks] if own else ():
            for position, text in row.filled.items():
                unit, column = unit_key(text.strip("()[]")), numbers.get(position)
                if column and unit in units and unit not in column.unit_words and row.line == self.header.line - 1:
                    raise other_unit(text, column, self.source, row.line, position)
                for word in _IN_UNIT.findall(text):
                    if unit_key(word) in units and unit_key(word) not in own:
                        ours = listed(sorted({one.type.unit.name for one in numbers.values()} - {""}))
                        place = self.source.place(row.line, position)
                        self.source.notes.append(f'{place} says "in {word}", but figures were read as {ours}.')

    def check_zone(self, remarks: Sequence[OddRow], clock: Clock, query: str) -> None:
        """A line such as "All times in UTC" is too free in form to be obeyed, and too weighty to be passed over."""
        columns = self.match.table.columns
        times = [one for name, one in self.match.given.items() if columns[name].type.kind is Kind.TIME]
        if not (times := [one for one in times if one.positions and not one.form.zone]):
            return
        positions = {position for one in times for position in one.positions}
        for row in (*self.titles, *remarks):
            of_times = any(map(_OF_TIMES.search, row.filled.values()))
            for position, text in row.filled.items():
                alone = position in positions and _ZONE.fullmatch(text.strip("()[]"))
                # A zone after a time of day belongs to that time alone.
                for word in _ZONE.findall(re.sub(r"\d:\d\d( ?[AP]M)? ?\w+", "", text)) if of_times or alone else ():
                    if clock.zone_called(word) not in (None, clock.zone.key):
                        texts = (f"nullif(trim({text_of(one)}), '')" for one in times)
                        bare = " OR ".join(f"NOT regexp_matches({one}, '{_NAMES_ITS_ZONE}')" for one in texts)
                        if self.database.rows(f"SELECT 1 FROM {query} WHERE {bare} LIMIT 1"):
                            raise self._which_zone(word, row.line, position)

    def _which_zone(self, word: str, line: int, position: int) -> Refusal:
        message = f"this speaks of {word}, but the times in the records name no zone"
        hint = f"give --time-zone {word}, or --time-zone local"
        answers = ((word, f"the times are in {word}"), ("local", "the times are local"))
        place = self.source.place(line, position)
        return Refusal(Question(message, place, hint, self.source.name, "time_zone", answers))

    def check_unnamed(self, query: str) -> None:
        """An unquoted 1,068 spills into the next column, unseen if that has no header."""
        columns, names = self.match.columns, self.header.names
        unnamed = [position for position, name in enumerate(names) if not name and position not in columns]
        if not unnamed or (self.match.layout and not self.match.entry):
            return
        cells = [f"x{position}" for position in unnamed]
        first = f"SELECT line, {', '.join(cells)} FROM {query} WHERE NOT {all_blank(cells)} ORDER BY line LIMIT 1"
        for line, *texts in self.database.rows(first):
            position = unnamed[min(OddRow(line, [text or "" for text in texts]).filled, default=0)]
            self.source.notes.append(
                f"Column {self.source.column(position)} has no header, so it was not read, "
                f"though {self.source.place(line, position)} fills it."
            )
            for position in unnamed if self.header.separator == "," else ():
                if position - 1 in columns and columns[position - 1].type.kind is Kind.NUMBER:
                    self._check_split(position, query)

    def _check_split(self, position: int, query: str) -> None:
        whole = f"x{position - 1} || ',' || x{position}"
        split = rf"regexp_full_match({whole}, '\W*\d+,\d[\d.]*\)?')"
        for line, text in self.database.rows(f"SELECT line, {whole} FROM {query} WHERE {split} ORDER BY 1 LIMIT 1"):
            message = f"{shortened(text)} may be one number, split into a column that has no header"
            raise refusal(message, self.source.place(line), "put double quotes round it, or give the column a header")
