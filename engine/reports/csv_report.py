"""The CSV report, as Excel expects it: findings, then values, then notes."""

from __future__ import annotations

import csv
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, partial
from typing import TextIO

from ..clock import Clock
from ..evaluation.display import Plain
from ..evaluation.explanations import Explainer, Explanation
from ..evaluation.listings import Figures, Listing
from ..evaluation.results import Figure, Finding
from ..evaluation.run import Run
from ..inputs.own_reports import CSV_COUNTS, CSV_RESULTS
from ..language.types import Kind
from .caveats import caveats
from .flat_results import decision_words, key_columns, listed_verdicts, message_of, wall_time, working
from .options import Options

_HEADER = (*CSV_RESULTS, "version", "binds", "table", "decision", "run")
# With the full-width signs, which Excel takes for the plain ones in some languages.
_FORMULA = re.compile(r"(?!-[0-9]+(\.[0-9]+)?\Z)([\t\r\n]|[\s\0]*[-=+@\uff0d\uff1d\uff0b\uff20])")

_Row = Sequence[str]


def write_csv(run: Run, options: Options, out: TextIO) -> None:
    # Without this mark, Excel reads the file in the computer's old code page.
    out.write("\ufeff")
    rows = _counts(run) if options.summary else _results(run, options)
    like_a_formula = _FORMULA.match
    csv.writer(out).writerows([f"'{cell}" if cell and like_a_formula(cell) else cell for cell in row] for row in rows)


def _counts(run: Run) -> Iterator[_Row]:
    yield CSV_COUNTS
    for clause, counts in (*run.by_clause.items(), ("total", run.summary)):
        yield [clause, *(str(counts[verdict]) for verdict in CSV_COUNTS[1:])]


def _results(run: Run, options: Options) -> Iterator[_Row]:
    verdicts = listed_verdicts(run, options)
    keys = key_columns([*verdicts, *run.figures], _HEADER)
    header = [*_HEADER, *keys.values(), *["explanation"] * options.explain]
    yield header
    for listing in verdicts:
        yield from _rows(listing, listing.findings(options.verdicts), list(keys), options)
    for figures in run.figures:
        yield from _rows(figures, figures.figures(), list(keys), options)
    for topic, words in caveats(run):
        note = {"kind": "note", "message": f"{topic}: {words}", "run": options.receipt.run or ""}
        yield [note.get(name, "") for name in header]


def _rows(listing: Listing, results: Iterable[Finding | Figure], keys: list[str], options: Options) -> Iterator[_Row]:
    table, clause, clock = listing.table, listing.clause, listing.compiler.workspace.settings.clock
    citation, run = clause.citation, options.receipt.run or ""
    key = [(name, _writer(table.columns[name].type.kind if name in table.key else None, clock)) for name in keys]
    value = _writer(listing.shown.type.kind if isinstance(listing, Figures) else None, clock)
    explainer = Explainer(listing) if options.explain else None
    for one in results:
        subject = one.subject
        about = citation, subject.label, subject.participant or "", message_of(one, listing)
        if isinstance(one, Finding):
            row = ["finding", one.verdict, *about, "", "", "", subject.source, one.version or "", clause.binds]
        else:
            row = [
                "value",
                "",
                *about,
                one.name,
                value(one.value),
                one.unit or "",
                subject.source,
                one.version or "",
                "",
            ]
        row += table.name, decision_words(listing.decisions.get(subject.row)), run
        row += [written(subject.key.get(name)) for name, written in key]
        yield [*row, _explanation(explainer.explain(subject))] if explainer else row


def _writer(kind: Kind | None, clock: Clock) -> Callable[[Plain], str]:
    return lru_cache(maxsize=10_000)(partial(_time, clock=clock)) if kind is Kind.TIME else _text


def _text(value: Plain) -> str:
    return value if isinstance(value, str) else "" if value is None else "yes" if value else "no"


def _time(value: Plain, clock: Clock) -> str:
    """Excel reads a time only if it has no offset."""
    if not isinstance(value, str):
        return ""
    wall, offset = wall_time(value, clock)
    return f"{wall}{offset}"


def _explanation(explanation: Explanation) -> str:
    return "\n".join(
        f"{'  ' * depth}{line.text}: {line.value}"
        + f" = {line.formula}" * bool(line.formula)
        + f" [{line.cites}]" * bool(line.cites)
        for depth, line in working(explanation)
    )
