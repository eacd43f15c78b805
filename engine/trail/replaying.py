"""Evaluates a stored run again, and lists the results that differ."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from ..diagnostics import refusal
from ..evaluation.listings import Figures, Listing, Verdicts
from ..evaluation.results import Figure, Finding
from ..evaluation.run import Run, product_versions
from ..evaluation.selection import Request
from ..evaluation.trials import name_of
from ..inputs.database import open_database
from ..inputs.discovery import File
from ..inputs.records import read_files
from ..rulebook.assumptions import with_assumptions
from ..rulebook.cache import cached_pack, whole_pack
from ..rulebook.recipes import Recipe
from ..rulebook.sources import Sources
from .cells import UNKNOWN_VALUE, VERDICTS, Line, Plain, exact, instant, lines_of, plain
from .chain import Entry, Json, sha256
from .searching import Hit
from .sheets import sheets_of
from .source import Source

_Sheet = tuple[Json, bytes]
_Results = Mapping[tuple[str, str, str | None], tuple[object, Plain]]


@dataclass(frozen=True)
class Difference:
    """`name` is None for a verdict. A result is None where there was none, and "unknown" for an unknown value."""

    clause: str
    name: str | None
    table: str
    subject: Mapping[str, Plain]
    source: str
    before: Plain
    after: Plain


@dataclass(frozen=True)
class Replay:
    """`upgrades` holds, by component, the version of then and of now, where they differ."""

    run: Entry
    results: int
    differences: list[Difference]
    upgrades: dict[str, tuple[str, str]]
    rules_differ: bool


@contextmanager
def evaluated(
    source: Source, entry: Entry, instead: Recipe | None = None, sections: Sequence[str] = ()
) -> Iterator[Run]:
    """The stored inputs under the stored rules, or under others. No stored name is used as a path for an input."""
    source.require_files(entry)
    body, asked = entry.body, entry.body["request"]
    with open_database() as database:
        if instead:
            pack = cached_pack(replace(instead, assigned=asked["set"]))
        else:
            stored = Sources(source.read(body["rules"]), tuple(body["rules"]["drafts"]))
            pack = whole_pack(replace(stored.unpacked(database.scratch / "rules"), assigned=asked["set"]))
        calendar = body["calendar"] and (body["calendar"]["name"], source.read(body["calendar"]))
        pack = with_assumptions(pack, asked["set"], calendar)
        files = [
            File(database.scratch / f"stored-{n}{Path(one['path']).suffix}", one["name"], True)
            for n, one in enumerate(body["inputs"])
        ]
        for file, one in zip(files, body["inputs"], strict=True):
            file.path.write_bytes(source.read(one))
        as_of, first_day, last_day = (
            asked[name] and date.fromisoformat(asked[name]) for name in ("as_of", "from", "to")
        )
        wanted = pack.wanting(sections or asked["sections"])
        request = Request(instant(asked["now"]), as_of, wanted, asked["participants"], first_day, last_day)
        yield Run(pack, read_files(files, pack, database), database, request)


@contextmanager
def found_again(source: Source, hit: Hit) -> Iterator[tuple[Listing, Finding | Figure]]:
    """One stored result, worked out afresh, for what the trail does not hold of it."""
    column = hit.column
    with evaluated(source, hit.run, sections=[column["clause"]]) as run:
        for listing in run.listings:
            if (listing.clause.citation, listing.clause.entry.part, name_of(listing)) == (
                column["clause"],
                column["part"],
                column.get("name"),
            ):
                assert isinstance(listing, Verdicts | Figures)
                results = (
                    listing.figures()
                    if isinstance(listing, Figures)
                    else listing.findings([hit.verdict], with_cells=True)
                )
                for result in results:
                    if (result.subject.key, result.subject.source) == (hit.subject, hit.line.source):
                        yield listing, result
                        return
    raise refusal("this release does not give that result any more", hint='"isorules audit replay" shows what differs')


def replayed(source: Source, entry: Entry, instead: Recipe | None = None) -> Replay:
    source.require_files(entry)
    body = entry.body
    source.read(body["report"])
    before = [(sheet, source.read(sheet)) for sheet in body["sheets"]]
    with evaluated(source, entry, instead) as run:
        after = list(sheets_of(run))
    differences: list[Difference] = []
    for table in dict.fromkeys(sheet["table"] for sheet, _ in (*before, *after)):
        old, new = ([one for one in side if one[0]["table"] == table] for side in (before, after))
        if [_identity(one) for one in old] != [_identity(one) for one in new]:
            differences += _differences(old, new, body["zone"])
    now = product_versions()
    return Replay(
        run=entry,
        results=sum(sum(column["counts"].values()) for sheet in body["sheets"] for column in sheet["columns"]),
        differences=differences,
        upgrades={name: (then, now.get(name, "")) for name, then in body["product"].items() if then != now.get(name)},
        rules_differ=sha256(run.pack.sources.bundle) != body["rules"]["sha256"],
    )


def _identity(sheet: _Sheet) -> object:
    description, content = sheet
    return content, [
        (one.get("step"), one.get("unit"), one.get("part")) for one in (*description["key"], *description["columns"])
    ]


def _differences(old: Iterable[_Sheet], new: Iterable[_Sheet], zone: str) -> Iterator[Difference]:
    before, after = _by_row(old, zone), _by_row(new, zone)
    for key, rows in (after | before).items():
        results = [{name: one for _, its in side.get(key, ()) for name, one in its.items()} for side in (before, after)]
        for name in results[0] | results[1]:
            then, now = (side.get(name, (None, None)) for side in results)
            if then[0] != now[0]:
                line = rows[0][0]
                yield Difference(
                    name[0], name[2], line.sheet["table"], line.subject(zone), line.source, then[1], now[1]
                )


def _by_row(sheets: Iterable[_Sheet], zone: str) -> dict[object, list[tuple[Line, _Results]]]:
    """A row whose key cannot be read is known by where it is written."""
    rows: dict[object, list[tuple[Line, _Results]]] = defaultdict(list)
    for sheet, content in sheets:
        known: dict[tuple[str, ...], _Results] = {}
        for line in lines_of(sheet, content):
            cells = tuple(line.results)
            if cells not in known:
                known[cells] = {
                    (column["clause"], column["part"], column.get("name")): _result(cell, column, zone)
                    for column, cell in zip(sheet["columns"], cells, strict=True)
                    if cell
                }
            key = tuple(map(exact, line.key, sheet["key"]))
            rows[key if all(line.key) else (key, line.source)].append((line, known[cells]))
    return rows


def _result(cell: str, column: Json, zone: str) -> tuple[object, Plain]:
    """To compare, and to show."""
    if "name" not in column or cell == UNKNOWN_VALUE:
        return cell, VERDICTS.get(cell, "unknown")
    return (exact(cell[1:], column), column.get("unit")), plain(cell[1:], column, zone)
