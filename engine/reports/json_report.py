"""The JSON report, written a finding at a time. schemas/report.schema.json describes it."""

from __future__ import annotations

import io
import json
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from typing import Any, TextIO

from ..evaluation.explanations import Explainer
from ..evaluation.listings import MAX_KEPT, Figures, Listing, Verdicts
from ..evaluation.results import Decision, Excuse, Figure, Finding
from ..evaluation.run import Run, product_versions
from ..rulebook.pack import NotChecked
from ..trail.decisions import DECISIONS, fingerprint
from .options import Options, Receipt, clauses_with_readings, parameters_used

FORMAT = 1

Json = dict[str, Any]


def write_json(run: Run, options: Options, out: TextIO) -> None:
    findings = (
        one for listing in run.verdicts for _, one in _findings(listing, listing.findings(options.verdicts), options)
    )
    values = (one for listing in run.figures for _, one in _values(listing, listing.figures(), options))
    _write(run, options, findings, () if options.summary else values, out)


def stored_report(run: Run, options: Options) -> bytes:
    """For the audit trail, whose sheets hold every result: the words of all but passes, and of long lists the start.

    Each result has its id first and a line to itself, so that it can be found without parsing the rest.
    """
    findings, values, left_out, out = [], [], 0, io.StringIO()
    for number, listing in enumerate(run.listings, 1):
        if isinstance(listing, Verdicts):
            kept = [one for verdict in options.verdicts for one in listing.first(verdict)]
            left_out += sum(listing.counts.get(verdict, 0) for verdict in options.verdicts) - len(kept)
            for finding, written in _findings(listing, kept, options):
                marks = {"fingerprint": fingerprint(finding)} if finding.verdict in DECISIONS else {}
                findings.append({"id": f"{number}.{finding.subject.row}", **written, **marks})
        elif isinstance(listing, Figures):
            left_out += max(sum(listing.counts.values()) - MAX_KEPT, 0)
            figures = _values(listing, listing.figures(limit=MAX_KEPT), options)
            values += [{"id": f"{number}.{figure.subject.row}", **written} for figure, written in figures]
    _write(run, options, findings, values, out, {"only_in_sheets": left_out})
    return out.getvalue().encode()


def _write(
    run: Run, options: Options, findings: Iterable[Json], values: Iterable[Json], out: TextIO, more: Json | None = None
) -> None:
    out.write("{\n")
    for key, value in (_head(run, options.receipt) | (more or {})).items():
        out.write(f'"{key}": {json.dumps(value)},\n')
    if words := list(_official_words(run, options)):
        _write_list("official_words", words, out)
    _write_list("findings", findings, out)
    _write_list("values", values, out)
    out.write(f'"summary": {json.dumps(run.summary)}\n}}\n')


def _write_list(key: str, items: Iterable[Json], out: TextIO) -> None:
    out.write(f'"{key}": [')
    separator = "\n "
    for item in items:
        out.write(separator + json.dumps(item))
        separator = ",\n "
    out.write("],\n")


def _head(run: Run, receipt: Receipt) -> Json:
    records, request, settings = run.records, run.request, run.pack.settings
    readings: dict[str, list[str]] = {}
    for clause in (clause for listing in run.listings for clause in clauses_with_readings(listing)):
        readings[clause.citation] = list(dict.fromkeys([*readings.get(clause.citation, ()), *clause.readings]))
    return {
        "format": FORMAT,
        "run": receipt.run,
        **({"trail": receipt.trail} if receipt.trail else {}),
        **({"not_recorded": receipt.problem} if receipt.problem else {}),
        "product": product_versions(),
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
    return {"clause": one.citation, **({"part": one.part} if one.part else {}), "lacks": one.lacks}


def _findings(listing: Verdicts, findings: Iterable[Finding], options: Options) -> Iterator[tuple[Finding, Json]]:
    explainer = Explainer(listing) if options.explain else None
    readings = list(dict.fromkeys(clause.citation for clause in clauses_with_readings(listing)))
    for finding in findings:
        decision = listing.decisions.get(finding.subject.row)
        yield (
            finding,
            {
                "clause": finding.clause.citation,
                "version": finding.version,
                "verdict": finding.verdict,
                "binds": finding.clause.binds,
                "table": listing.table.name,
                "subject": finding.subject.key,
                "participant": finding.subject.participant,
                "source": finding.subject.source,
                "message": f"{finding.message} {listing.version.caveat}".rstrip(),
                **({"readings": readings} if readings else {}),
                **_exception(listing.excuses.get(finding.subject.row)),
                **({"decision" if decision.holds else "outdated_decision": _decision(decision)} if decision else {}),
                **_details(finding, listing, explainer),
            },
        )


def _exception(excuse: Excuse | None) -> Json:
    return (
        {"exception": {"clause": excuse.clause, "subject": excuse.claim.key, "source": excuse.claim.source}}
        if excuse
        else {}
    )


def _decision(decision: Decision) -> Json:
    return {name: value for name, value in asdict(decision).items() if name != "holds"}


def _values(listing: Figures, figures: Iterable[Figure], options: Options) -> Iterator[tuple[Figure, Json]]:
    explainer = Explainer(listing) if options.explain else None
    for figure in figures:
        yield (
            figure,
            {
                "name": figure.name,
                "clause": figure.clause.citation,
                "version": figure.version,
                "table": listing.table.name,
                "subject": figure.subject.key,
                "participant": figure.subject.participant,
                "source": figure.subject.source,
                "value": figure.value,
                "unit": figure.unit,
                **_details(figure, listing, explainer),
            },
        )


def _details(result: Finding | Figure, listing: Listing, explainer: Explainer | None) -> Json:
    details: Json = {"caveat": listing.version.caveat} if listing.version.caveat else {}
    if result.causes:
        details["causes"] = [{"kind": cause.kind, "message": cause.message} for cause in result.causes]
    if explainer:
        details["explanation"] = asdict(explainer.explain(result.subject))
    return details
