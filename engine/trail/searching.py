"""Finds stored results by clause, verdict, participant, key and date."""

from __future__ import annotations

import codecs
import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from decimal import Decimal, InvalidOperation
from functools import lru_cache

from ..clock import day_number, instant_of
from ..diagnostics import refusal
from ..rulebook.citations import within
from .cells import LETTERS, UNKNOWN_VALUE, VERDICTS, Line, Plain, clock_of, escaped, instant, lines_of, plain
from .chain import Entry, Json
from .source import Source

VALUE = "value"


@dataclass(frozen=True)
class Query:
    """Each of `keys` is VALUE or COLUMN=VALUE, and all must match. Of the other lists, any one item will do."""

    clauses: Sequence[str] = ()
    verdicts: Sequence[str] = ()
    participants: Sequence[str] = ()
    keys: Sequence[str] = ()
    first_day: date | None = None
    last_day: date | None = None

    def wants_clause(self, citation: str) -> bool:
        """A citation takes in what lies below it."""
        own = citation.casefold()
        wanted = (" ".join(one.casefold().split()).replace(" (", "(") for one in self.clauses)
        return not self.clauses or any(within(own, one) or own.startswith(f"{one} ") for one in wanted)

    @property
    def outcomes(self) -> Sequence[str]:
        return self.verdicts or [*LETTERS, VALUE]


@dataclass(frozen=True)
class Hit:
    run: Entry
    line: Line
    column: Json
    cell: str

    @property
    def number(self) -> str:
        """Its name within its run."""
        return f"{self.column['id']}.{self.line.row}"

    @property
    def id(self) -> str:
        return f"{self.run.link.run}:{self.number}"

    @property
    def verdict(self) -> str:
        return VALUE if "name" in self.column else VERDICTS[self.cell]

    @property
    def value(self) -> Plain:
        return None if self.cell == UNKNOWN_VALUE else plain(self.cell[1:], self.column, self.run.body["zone"])

    @property
    def subject(self) -> dict[str, Plain]:
        return self.line.subject(self.run.body["zone"])


class Search:
    """`archived` gathers the runs that may hold more, but whose files are elsewhere."""

    def __init__(self, source: Source, query: Query) -> None:
        self._source, self._query, self._archives = source, query, source.archived()
        self.archived: dict[str, Entry] = {}
        self._report = lru_cache(maxsize=1)(lambda run: source.read(run.body["report"]))

    def runs(self) -> list[Entry]:
        """Those that gave a wanted outcome under a wanted clause, the newest first."""
        return list(self._source.entries("run", self._source.having(self._query.outcomes, self._query.wants_clause)))

    def numbered(self, run: Entry, number: str) -> Hit:
        self._source.require_files(run)
        column_id, _, row = number.partition(".")
        for sheet in run.body["sheets"]:
            for place, column in (
                (place, one) for place, one in enumerate(sheet["columns"]) if str(one["id"]) == column_id
            ):
                content = self._source.read(sheet)
                start = content.find(f"\n{row}\t".encode(errors="replace"))
                if start >= 0 and (line := next(lines_of(sheet, content[start:]))).results[place]:
                    return Hit(run, line, column, line.results[place])
        raise refusal(f"run {run.link.run} has no finding {number}", hint='"isorules audit search" prints their ids')

    def hits(self, runs: Sequence[Entry]) -> Iterator[Hit]:
        for run in runs:
            for sheet in run.body["sheets"]:
                columns = [(place, one) for place, one in enumerate(sheet["columns"]) if self._wants(one)]
                if columns and self._may_hold(sheet, run.body["zone"]):
                    if archive := self._archives.get(run.link.run):
                        self.archived[run.link.run] = archive
                    else:
                        yield from self._in_sheet(run, sheet, columns)

    def reported(self, hit: Hit) -> Json:
        """What the run's report said of it. Passes are not there, nor the later findings of a very long list."""
        if hit.verdict == "pass":
            return {}
        report = self._report(hit.run)
        start = report.find(b'\n {"id": "%s", ' % hit.number.encode())
        found: Json = (
            json.JSONDecoder().raw_decode(report[start + 2 : report.index(b"\n", start + 1)].decode())[0]
            if start >= 0
            else {}
        )
        return found

    def _wants(self, column: Json) -> bool:
        return any(one in column["counts"] for one in self._query.outcomes) and self._query.wants_clause(
            column["clause"]
        )

    def _may_hold(self, sheet: Json, zone: str) -> bool:
        query, dated = self._query, sheet["dated"]
        if (
            query.participants
            and sheet["participants"] is not None
            and not any(map(self._is_owner, sheet["participants"]))
        ):
            return False
        if query.first_day or query.last_day:
            if not dated or dated["range"][0] is None:
                return False
            start, end = self._period(dated["kind"], zone)
            if dated["range"][1] < start or dated["range"][0] >= end:
                return False
        return all(any(_may_equal(kind, value) for _, kind, value in _readings(key, sheet)) for key in query.keys)

    def _is_owner(self, name: str | None) -> bool:
        return name is not None and name.casefold() in (one.casefold() for one in self._query.participants)

    def _period(self, kind: str, zone: str) -> tuple[float, float]:
        start_of = day_number if kind == "date" else clock_of(zone).start_of
        first, last = self._query.first_day, self._query.last_day
        return start_of(first) if first else float("-inf"), start_of(last + timedelta(days=1)) if last else float("inf")

    def _in_sheet(self, run: Entry, sheet: Json, columns: list[tuple[int, Json]]) -> Iterator[Hit]:
        query, zone = self._query, run.body["zone"]
        letters = {LETTERS[one] for one in query.outcomes if one in LETTERS}
        keys = [list(_readings(key, sheet)) for key in query.keys]
        period = self._period(sheet["dated"]["kind"], zone) if query.first_day or query.last_day else None
        for line in lines_of(sheet, self._source.read(sheet), self._telltale(keys, letters)):
            if query.participants and not self._is_owner(line.participant):
                continue
            if period and not (line.when and period[0] <= _moment(line.when, sheet["dated"]["kind"]) < period[1]):
                continue
            if all(any(_equals(line.key[place], kind, value, zone) for place, kind, value in its) for its in keys):
                results = line.results
                for place, column in columns:
                    if results[place] and ("name" in column or results[place] in letters):
                        yield Hit(run, line, column, results[place])

    def _telltale(self, keys: list[list[tuple[int, Json, str]]], letters: set[str]) -> bytes:
        """Text that every line wanted must hold."""
        query = self._query
        texts = [
            its[0][2]
            for its in keys
            if len({value for *_, value in its}) == 1
            and not any(_may_be_written_otherwise(kind, value) for _, kind, value in its)
        ]
        texts += query.participants if len(query.participants) == 1 else []
        cells = [f"\t{escaped(text).lower()}\t" for text in texts if text.isascii()]
        cells += [f"\t{min(letters)}"] if len(query.verdicts) == len(letters) == 1 else []
        return cells[0].encode() if cells else b""


def stored_lines(source: Source, hit: Hit) -> list[Json]:
    """The first line of the stored input, and the line that a result speaks of."""
    name, _, number = hit.line.source.rpartition(":")
    for file in (file for file in hit.run.body["inputs"] if file["name"] == name):
        content = source.read(file)
        wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        lines = re.split(
            r"\r\n?|\n", content.decode("utf-16" if wide else "utf-8-sig", "replace"), maxsplit=int(number)
        )
        return [
            {"number": place, "text": lines[place - 1]} for place in sorted({1, int(number)}) if place <= len(lines)
        ]
    return []


def _readings(key: str, sheet: Json) -> Iterator[tuple[int, Json, str]]:
    """The key columns that a term may mean, with the value that it then asks for."""
    name, _, value = key.partition("=")
    named = [(place, kind, value.strip()) for place, kind in enumerate(sheet["key"]) if kind["name"] == name.strip()]
    yield from named or ((place, kind, key) for place, kind in enumerate(sheet["key"]))


def _may_be_written_otherwise(kind: Json, value: str) -> bool:
    if kind["kind"] == "time":
        return _local_time(value) is not None
    return kind["kind"] == "truth" or (kind["kind"] == "number" and _number(value) is not None)


def _may_equal(kind: Json, value: str) -> bool:
    if kind["kind"] in ("time", "number"):
        return _may_be_written_otherwise(kind, value)
    ends = kind["range"]
    return not (ends and ends[0] and value.isascii()) or bool(ends[0] <= value.lower() <= ends[1])


def _equals(text: str, kind: Json, value: str, zone: str) -> bool:
    if not text:
        return False
    if kind["kind"] == "time":
        moment = _local_time(value)
        return moment is not None and instant(text) in (
            [instant_of(moment)] if moment.tzinfo else clock_of(zone).instants(moment)
        )
    cell = plain(text, kind, zone)
    if isinstance(cell, bool):
        return value.casefold() in (("yes", "true") if cell else ("no", "false"))
    return (
        _number(str(cell)) == _number(value) if kind["kind"] == "number" else str(cell).casefold() == value.casefold()
    )


def _moment(text: str, kind: str) -> int:
    return day_number(date.fromisoformat(text)) if kind == "date" else instant(text)


@lru_cache
def _local_time(text: str) -> datetime | None:
    try:
        return datetime.fromisoformat(text) if ":" in text else None
    except ValueError:
        return None


def _number(text: str) -> Decimal | None:
    try:
        return Decimal(text) if Decimal(text).is_finite() else None
    except InvalidOperation:
        return None
