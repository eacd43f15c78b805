"""The terminal report: what was read, the counts, and then the findings clause by clause."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TextIO

from ..diagnostics import counted, listed
from ..evaluation.run import Run
from ..rulebook.citations import by_section, in_order
from .inputs_read import write_inputs
from .options import Options, clauses_with_readings, parameters_used
from .page import STYLES, Page, Piece
from .terminal_findings import write_findings
from .terminal_values import write_figures


def write_terminal(run: Run, options: Options, out: TextIO) -> None:
    page = Page(out)
    write_inputs(run.records, page)
    _counts(run, options, page)
    for note in run.notes:
        page.gap()
        page.paragraph(note, 0, lead=("Note: ", "bold yellow"))
    _missing_tables(run, page)
    if not options.summary:
        write_findings(run, options, page)
        write_figures(run, options, page)
    _not_checked(run, page)
    if not options.summary:
        _readings(run, options, page)
    if (receipt := options.receipt).run or receipt.problem:
        page.gap()
        page.line(
            f"Recorded as run {receipt.run} in {receipt.trail}"
            if receipt.run
            else ("This run was not recorded.", "bold red")
        )
    if run.pack.settings.notice:
        page.gap()
        page.paragraph(run.pack.settings.notice, 0, "dim")


def _tally(counts: Mapping[str, int]) -> list[Piece]:
    pieces: list[Piece] = []
    for verdict in (verdict for verdict in STYLES if counts.get(verdict)):
        pieces += [", " * bool(pieces), (f"{counts[verdict]:,} {verdict}", STYLES[verdict])]
    return pieces or ["no verdicts"]


def _counts(run: Run, options: Options, page: Page) -> None:
    summary, request = run.summary, run.request
    where = " in the files that were read" if run.records.unused else ""
    page.heading("Result: ", *_tally(summary), "" if run.exit_status else f". Nothing to act on{where}.")
    if run.settled:
        page.paragraph(f"{counted(run.settled, 'review')} already answered as compliant.")
    limits = [f"the rules as of {request.as_of}"] * bool(request.as_of)
    limits += [f"duties of the {request.binds}"] * bool(request.binds)
    limits += [f"only {listed(request.participants)}"] * bool(request.participants)
    limits += [f"from {request.first_day}"] * bool(request.first_day) + [f"to {request.last_day}"] * bool(
        request.last_day
    )
    limits += [f"{name} = {value}" for name, value in run.pack.assigned.items()]
    if limits:
        page.paragraph(f"Asked for: {'; '.join(limits)}.")
    clauses = {name: counts for name, counts in run.by_clause.items() if options.summary or set(counts) != {"pass"}}
    for citation, counts in clauses.items():
        page.line(f"  {citation.ljust(max(map(len, clauses)))}  ", *_tally(counts))
    if passing := [name for name in run.by_clause if name not in clauses]:
        page.paragraph(by_section(passing), lead="Met throughout: ")


def _missing_tables(run: Run, page: Page) -> None:
    if missing := run.missing_tables:
        page.heading("Missing tables")
        for table, held in missing.items():
            results = ", ".join(f"{name} ({counted(count, 'row')})" for name, count in held.items())
            unchecked = _unchecked(run, table)
            words = f"was not supplied. Unknown without it: {results}." + f" Not checked: {unchecked}." * bool(
                unchecked
            )
            page.paragraph(words, lead=(f"{table} ", STYLES["unknown"]))
        page.paragraph(
            'If there were no such records, supply the header alone: "isorules template TABLE".', style="dim"
        )


def _unchecked(run: Run, lacks: str) -> str:
    """Values go by their names, since their clause's verdicts may have been given all the same."""
    active = {listing.clause.section for listing in run.listings}
    clauses = [one for one in run.not_checked if one.lacks == lacks and one.section in active]
    whole = {one.citation for one in run.not_checked if not one.part}
    checks = [clause for clause in clauses if clause.gives_verdicts]
    parts = [f"part of {one.citation}" for one in checks if one.part and one.citation not in whole]
    values = [name for clause in clauses for name in clause.values]
    citations = by_section(clause.citation for clause in checks if not clause.part)
    return "; ".join(filter(None, dict.fromkeys([citations, *parts, *values])))


def _not_checked(run: Run, page: Page) -> None:
    lacking = [one for one in run.not_checked if one.lacks not in run.missing_tables]
    rows = [
        [lacks, clauses] for lacks in dict.fromkeys(one.lacks for one in lacking) if (clauses := _unchecked(run, lacks))
    ]
    if rows:
        page.heading("Not checked, for want of a table or an optional column")
        page.table(rows)
    active = {listing.clause.section for listing in run.listings}
    if idle := dict.fromkeys(one.section for one in run.not_checked if one.section not in active):
        page.heading("Sections not checked at all")
        page.paragraph(f'{", ".join(idle)}. "isorules coverage PATH" says which tables would unlock the most.')


def _readings(run: Run, options: Options, page: Page) -> None:
    listed_findings = [one for one in run.verdicts if any(one.counts.get(verdict) for verdict in options.verdicts)]
    figures = run.figures if options.everything or options.explain or not run.verdicts else []
    clauses = (clause for listing in (*listed_findings, *figures) for clause in clauses_with_readings(listing))
    readings = {reading: clause for clause in clauses for reading in clause.readings}
    if readings:
        page.heading("Readings that these results rest on")
        ordered = sorted(readings.items(), key=lambda item: (in_order(item[1].section), in_order(item[1].entry.number)))
        page.table([[clause.citation, reading] for reading, clause in ordered])
    if parameters := parameters_used(run):
        page.heading("Assumed figures")
        chosen = {name for name in parameters if name.rpartition(" ")[2] in run.pack.assigned}
        page.table([[name, value + " (from --set)" * (name in chosen)] for name, value in parameters.items()])
