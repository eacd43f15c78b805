"""The JSON report, written a finding at a time. schemas/report.schema.json describes it."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from typing import Any, TextIO

from .. import __version__
from ..clock import ZONE_DATA_VERSION
from ..evaluation.explanations import Explainer
from ..evaluation.listings import Listing
from ..evaluation.results import Figure, Finding, NotChecked
from ..evaluation.run import Run
from ..inputs import database
from .options import Options, clauses_with_readings, parameters_used

FORMAT = 1

Json = dict[str, Any]


def write_json(run: Run, options: Options, out: TextIO) -> None:
    out.write("{\n")
    for key, value in _head(run).items():
        out.write(f'"{key}": {json.dumps(value)},\n')
    if words := list(_official_words(run, options)):
        _write_list("official_words", words, out)
    _write_list("findings", _findings(run, options), out)
    _write_list("values", () if options.summary else _values(run, options), out)
    out.write(f'"summary": {json.dumps(run.summary)}\n}}\n')


def _write_list(key: str, items: Iterable[Json], out: TextIO) -> None:
    out.write(f'"{key}": [')
    separator = "\n "
    for item in items:
        out.write(separator + json.dumps(item))
        separator = ",\n "
    out.write("],\n")


def _head(run: Run) -> Json:
    records, request, settings = run.records, run.request, run.pack.settings
    readings: dict[str, list[str]] = {}
    for clause in (clause for listing in run.listings for clause in clauses_with_readings(listing)):
        readings[clause.citation] = list(dict.fromkeys([*readings.get(clause.citation, ()), *clause.readings]))
    return {
        "format": FORMAT,
        "run": None,
        "product": {"isorules": __version__, "duckdb": database.VERSION, "tzdata": ZONE_DATA_VERSION},
        "pack": settings.name,
        "now": settings.clock.local(request.now).isoformat(),
        "as_of": request.as_of and request.as_of.isoformat(),
        "inputs": [asdict(file) for file in records.files],
        "unused_files": [asdict(file) for file in records.unused],
        "unreadable_cells": [asdict(cells) for cells in records.unreadable],
        "not_checked": [_not_checked(one) for one in run.not_checked],
        "missing_tables": [{"table": name, "holds_up": list(held)} for name, held in run.missing_tables.items()],
        "readings": readings,
        "parameters": parameters_used(run),
        "set": run.pack.assigned,
        "notes": run.notes,
        "clauses": {citation: dict(sorted(counts.items())) for citation, counts in run.by_clause.items()},
    }


def _official_words(run: Run, options: Options) -> Iterator[Json]:
    listings = {(one.clause.citation, one.version.name): one for one in run.listings if one.dated}
    for (citation, version), listing in listings.items():
        if quoted := options.official_words(listing):
            yield {
                "clause": citation,
                "version": version,
                "file": quoted.file,
                "words": "\n".join(f"{number} {words}".strip() for number, words in quoted.lines),
                "inferred": quoted.inferred,
                "run_together": quoted.run_together,
                **({"edition": quoted.edition} if quoted.edition else {}),
            }


def _not_checked(one: NotChecked) -> Json:
    part = one.clause.entry.part
    return {"clause": one.clause.citation, **({"part": part} if part else {}), "lacks": one.lacks}


def _findings(run: Run, options: Options) -> Iterator[Json]:
    for listing in run.verdicts:
        explainer = Explainer(listing) if options.explain else None
        readings = list(dict.fromkeys(clause.citation for clause in clauses_with_readings(listing)))
        for finding in listing.findings(options.verdicts):
            yield {
                "clause": finding.clause.citation,
                "version": finding.version,
                "verdict": finding.verdict,
                "binds": finding.clause.binds,
                "table": listing.table.name,
                "subject": finding.subject.key,
                "source": finding.subject.source,
                "message": f"{finding.message} {listing.version.caveat}".rstrip(),
                **({"readings": readings} if readings else {}),
                **_details(finding, listing, explainer),
            }


def _values(run: Run, options: Options) -> Iterator[Json]:
    for listing in run.figures:
        explainer = Explainer(listing) if options.explain else None
        for figure in listing.figures():
            yield {
                "name": figure.name,
                "clause": figure.clause.citation,
                "version": figure.version,
                "table": listing.table.name,
                "subject": figure.subject.key,
                "source": figure.subject.source,
                "value": figure.value,
                "unit": figure.unit,
                **_details(figure, listing, explainer),
            }


def _details(result: Finding | Figure, listing: Listing, explainer: Explainer | None) -> Json:
    details: Json = {"caveat": listing.version.caveat} if listing.version.caveat else {}
    if result.causes:
        details["causes"] = [{"kind": cause.kind, "message": cause.message} for cause in result.causes]
    if explainer:
        details["explanation"] = asdict(explainer.explain(result.subject))
    return details
