"""Which table a file fills, judged by its header alone."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from ..diagnostics import Located, Place, listed, nearest, refusal
from ..rulebook.columns import PLAIN_FORM, Column, Form, time_pattern
from ..rulebook.settings import Settings
from ..rulebook.tables import Layout, Table
from .csv_files import CsvFile, NotATable, possible_headers
from .discovery import File

# Each column's cells in a row of the file, by position or as fixed text, and how they are written.
Sources = Mapping[str, tuple[tuple[int | str, ...], Form]]

_DATE_AND_HOUR = "{year}-{month}-{day} {he}"


@dataclass(frozen=True)
class Match:
    """A line of the file gives one record for each of `records`: usually one, but one an hour in a wide report."""

    table: Table
    layout: str | None
    records: Sequence[Sources]

    @property
    def sources(self) -> Sources:
        return self.records[0]

    @property
    def absent(self) -> list[str]:
        """The columns that the file should have, and lacks."""
        return [name for name, column in self.table.columns.items() if name not in self.sources and not column.optional]

    @property
    def positions(self) -> set[int]:
        cells = (cell for sources in self.records for cells, _ in sources.values() for cell in cells)
        return {cell for cell in cells if isinstance(cell, int)}

    @property
    def fullness(self) -> tuple[int, int]:
        return len(self.positions), -len(self.absent)


def recognise(file: CsvFile, tables: Iterable[Table], settings: Settings) -> Match:
    header = _Header(file)
    matches = header.fullest_first(tables, settings)
    good = [match for match in matches if _convincing(match, file)]
    if not good:
        raise NotATable("its columns match no table", _nearest_table(matches, file))
    tied = sorted({match.table.name for match in good if match.fullness == good[0].fullness})
    if len(tied) > 1:
        hint = 'add a column that only one of them has; "isorules template TABLE" lists them'
        raise refusal(f"these columns match {listed(tied)} equally well", header.place, hint)
    header.check_no_repeats(good[0])
    return good[0]


def table_in_disguise(file: File, tables: Collection[Table], settings: Settings) -> tuple[str, int] | None:
    """A table, and the line of its header, in a file that could not be read. Passing over it could hide a breach."""
    for guess in possible_headers(file):
        header = _Header(guess)
        for match in header.fullest_first(tables, settings):
            if _convincing(match, guess):
                return match.table.name, header.place.line
    return None


def unused_columns(match: Match, file: CsvFile) -> list[str]:
    lacking = [name for name in match.table.columns if name not in match.sources]
    unused = [name for position, name in enumerate(file.header) if name and position not in match.positions]
    return [f"{name} (did you mean {close}?)" if (close := nearest(name, lacking)) else name for name in unused]


def _convincing(match: Match, file: CsvFile) -> bool:
    """Names such as "participant" are in many tables, so a few of them are not enough."""
    table, absent = match.table, match.absent
    found = sum(not table.columns[name].optional for name in match.sources)
    margin = 1 if set(absent).isdisjoint(table.key) else 2
    key_alone = bool(absent) and set(match.sources) <= set(table.key)
    lost_in_file = (
        len(match.sources) <= 2 and not match.layout and 3 * len(match.positions) < sum(map(bool, file.header))
    )
    return found > margin * len(absent) and not key_alone and not lost_in_file


def _nearest_table(matches: Sequence[Match], file: CsvFile) -> str:
    if not matches or len(matches[0].positions) < 2:
        return f'line {file.body_line - 1} was taken as the header; "isorules template" lists the tables'
    best = matches[0]
    if not best.absent:
        return f"it has the columns of {best.table.name}, but too many others to be taken for it"
    return f"the nearest is {best.table.name}, for which it lacks {listed(best.absent)}"


def _folded(name: str) -> str:
    return re.sub(r"[\s_-]+", "_", name.strip().casefold())


class _Header:
    def __init__(self, file: CsvFile) -> None:
        self.file, self.names = file, [_folded(name) for name in file.header]
        self.place = Place(file.name, file.body_line - 1)

    def fullest_first(self, tables: Iterable[Table], settings: Settings) -> list[Match]:
        matches = (match for table in tables for match in self._matches(table, settings))
        return sorted(matches, key=lambda match: match.fullness, reverse=True)

    def _matches(self, table: Table, settings: Settings) -> Iterator[Match]:
        sources = {name: self._source(column, settings) for name, column in table.columns.items()}
        yield Match(table, None, [{name: source for name, source in sources.items() if source}])
        for layout in table.layouts:
            hours = self._hours(layout.each_hour, settings) if layout.each_hour else [None]
            records = [self._in_layout(layout, hour) for hour in hours]
            if records and all(records):
                yield Match(table, layout.name, records)

    def _hours(self, header: str, settings: Settings) -> list[str | None]:
        before, _, after = map(re.escape, _folded(header).partition("{he}"))
        pattern = re.compile(f"{before}([0-9]{{1,2}}(?:{re.escape(settings.clock.repeat_mark)})?){after}")
        return [match[1] for match in map(pattern.fullmatch, self.names) if match]

    def _in_layout(self, layout: Layout, hour: str | None) -> Sources:
        found: dict[str, tuple[tuple[int | str, ...], Form]] = {}
        for name, (headers, form) in layout.columns.items():
            positions = self._all_of([header.replace("{he}", hour or "") for header in headers])
            if not positions:
                return {}
            dated = hour and form.pattern and "he" in form.pattern.groupindex
            found[name] = ((*positions, hour) if hour and dated else positions), form
        return found

    def check_no_repeats(self, match: Match) -> None:
        for name, (positions, _) in (item for sources in match.records for item in sources.items()):
            for position in (one for one in positions if isinstance(one, int)):
                alike = {
                    self.names[position],
                    *(self._spellings(match.table.columns[name]) if len(positions) == 1 else ()),
                }
                if len(same := [str(index + 1) for index, one in enumerate(self.names) if one in alike]) > 1:
                    raise refusal(f"columns {listed(same)} each give {name}", self.place, "keep one")

    def _spellings(self, column: Column) -> list[str]:
        return [_folded(name) for name in (column.name, *column.spellings)]

    def _source(self, column: Column, settings: Settings) -> tuple[tuple[int, ...], Form] | None:
        for spelling in self._spellings(column):
            if spelling in self.names:
                return (self.names.index(spelling),), PLAIN_FORM
        hours = settings.hour_ending
        if hours and column.type.hourly and (positions := self._all_of([hours.date_column, hours.hour_column])):
            pattern = time_pattern(Located.alone(_DATE_AND_HOUR, ""), settings.clock.repeat_mark)
            return positions, Form(pattern, "YYYY-MM-DD with an hour ending")
        return None

    def _all_of(self, headers: Sequence[str]) -> tuple[int, ...]:
        wanted = [_folded(name) for name in headers]
        return tuple(map(self.names.index, wanted)) if set(wanted) <= set(self.names) else ()
