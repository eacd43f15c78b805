from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..diagnostics import Diagnostic, Place, Refusal, listed, printable, refusal
from .reading import reading_options
from .shared import (
    ANY_PATH,
    binds_option,
    by_option,
    calendar_option,
    day_option,
    drafts_option,
    holidays_in,
    now_option,
    output_option,
    present,
    refuse_to_overwrite,
    rules_option,
    sections_option,
    set_option,
    writing_to,
)

if TYPE_CHECKING:
    from ..documents.store import Store
    from ..evaluation.run import Run
    from ..inputs.choices import Reading
    from ..reports.options import Receipt
    from ..trail.recording import Recording


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=ANY_PATH)
@click.option(
    "--format", "format_", type=click.Choice(["terminal", "json"]), help="Default: terminal, or json for a .json FILE."
)
@output_option
@click.option("--all", "everything", is_flag=True, help="Also list passes, and leave nothing out.")
@click.option("--summary", is_flag=True, help="Give counts alone.")
@click.option("--explain", is_flag=True, help="Show how each listed result was reached.")
@click.option("--as-of", metavar="DATE", help="Judge every record by this day's rules.")
@now_option
@sections_option
@binds_option
@click.option("--participant", "participants", metavar="NAME", multiple=True, help="Only this one's. May be repeated.")
@click.option("--from", "first_day", metavar="DATE", help="Only records from this day.")
@click.option("--to", "last_day", metavar="DATE", help="Only records up to and including this day.")
@reading_options
@set_option
@calendar_option
@drafts_option
@rules_option
@click.option("--no-record", is_flag=True, help="Leave the run out of the audit trail.")
@by_option
def check(
    paths: tuple[Path, ...],
    format_: str | None,
    output: Path | None,
    everything: bool,
    summary: bool,
    explain: bool,
    as_of: str | None,
    now: str | None,
    sections: tuple[str, ...],
    binds: str | None,
    participants: tuple[str, ...],
    first_day: str | None,
    last_day: str | None,
    reading: Reading,
    assignments: tuple[str, ...],
    calendar: Path | None,
    drafts: tuple[str, ...],
    rules: Path | None,
    no_record: bool,
    by: str | None,
) -> int:
    """Report each breach in some records, with its clause, row and figures.

    Each PATH is a file (CSV, a workbook, JSON, YAML, Parquet or an archive), a folder, or - for standard input.

    Exits with 1 if anything fails, else with 3 if anything is unknown or needs review, else with 0. A run that cannot
    be done or recorded, or has nothing to judge, exits with 2.

    \b
    Examples:
      isorules check examples/trading-day
      isorules check tags.csv register.csv --section "203.6 7" --explain
      isorules check june/ --participant NORTH --output june.json
    """
    from ..documents.store import read_store
    from ..evaluation.run import Run
    from ..evaluation.selection import Request
    from ..inputs.database import open_database
    from ..inputs.records import read_records
    from ..reports.options import Options, Receipt
    from ..rulebook.assumptions import read_assignments, with_assumptions
    from ..rulebook.cache import cached_pack
    from ..rulebook.recipes import recipe
    from ..trail.folder import trail_folder
    from ..trail.recording import Recording

    assigned = read_assignments(assignments)
    pack = with_assumptions(cached_pack(recipe(rules, drafts, assigned)), assigned, holidays_in(calendar))
    request = Request(
        now=present(now, pack.settings.clock),
        as_of=day_option(as_of, "--as-of"),
        wanted=pack.wanting(sections, binds),
        participants=participants,
        first_day=day_option(first_day, "--from"),
        last_day=day_option(last_day, "--to"),
        citations=sections,
        binds=binds,
    )
    if request.first_day and request.last_day and request.first_day > request.last_day:
        raise refusal(f"--from {first_day} is after --to {last_day}")
    if format_ is None and output and output.suffix.lower() in (".csv", ".xlsx", ".xls", ".html", ".pdf"):
        raise refusal(
            f"cannot write a report as {output.suffix}", Place(str(output)), "end the name with .json or .txt"
        )
    if format_ == "json" or (format_ is None and output and output.suffix.lower() == ".json"):
        from ..reports.json_report import write_json as write
    else:
        from ..reports.terminal import write_terminal as write
    imported = read_store()
    for problem in imported.problems:
        print(problem, file=sys.stderr)
    recording = None if no_record else Recording(trail_folder(), ["isorules", *sys.argv[1:]], by)
    with open_database() as database:
        records = read_records(paths, pack, database, recording.keep_input if recording else None, reading)
        refuse_to_overwrite(output, [*records.paths, calendar])
        run = Run(pack, records, database, request)
        _refuse_if_idle(run)
        if output or format_ == "json":
            for unused in records.unused:
                print(unused, file=sys.stderr)
        _show_decisions(run)
        receipt = _recorded(run, recording, imported) if recording else Receipt()
        try:
            with writing_to(output) as out:
                write(run, Options(everything, summary, explain, imported, receipt), out)
        finally:
            if receipt.problem:
                print(f"the run was not recorded: {receipt.problem}", file=sys.stderr)
            elif receipt.run and output:
                print(printable(f"Recorded as run {receipt.run} in {receipt.trail}"), file=sys.stderr)
    return 2 if receipt.problem else run.exit_status


def _show_decisions(run: Run) -> None:
    from ..trail.decisions import apply_decisions
    from ..trail.folder import has_trail, open_trail, trail_folder

    try:
        if has_trail(trail_folder()):
            with open_trail(trail_folder()) as trail:
                apply_decisions(run, trail)
    except (Refusal, OSError) as error:
        print(f"earlier decisions are not shown: {error}", file=sys.stderr)


def _recorded(run: Run, recording: Recording, imported: Store) -> Receipt:
    """Whatever stops the recording, the user still gets the report."""
    import duckdb

    from ..reports.json_report import stored_report
    from ..reports.options import Options, Receipt, parameters_used

    try:
        report = stored_report(run, Options(imported=imported, receipt=Receipt(recording.id)))
        recording.record(run, report, parameters_used(run))
    except OSError as error:
        return Receipt(problem=printable(f"{error.filename or recording.folder}: {error.strerror or error}"))
    except Refusal as error:
        return Receipt(problem=str(error))
    except (duckdb.IOException, duckdb.OutOfMemoryException, MemoryError) as error:
        return Receipt(problem=printable(str(error) or "there is not enough memory"))
    return Receipt(recording.id, str(recording.folder))


def _refuse_if_idle(run: Run) -> None:
    if run.listings:
        return
    request, files = run.request, run.records.files
    narrowed = request.participants or request.first_day or request.last_day
    if not any(file.rows for file in files):
        reason = "the files have headers but no rows"
    elif narrowed:
        reason = "no clause applies to a record within --participant, --from and --to"
    else:
        reason = f"no clause asked for applies to the records of {listed(sorted({file.table for file in files}))}"
    lacking = sorted({one.lacks for one in run.not_checked})
    if narrowed or not lacking:
        hint = ""
    elif len(lacking) <= 8:
        hint = f"the clauses need {listed(lacking, 'or')}"
    else:
        hint = '"isorules template" lists the tables'
    unused = (Diagnostic(f"not read: {file.reason}", Place(file.file)) for file in run.records.unused)
    raise Refusal(Diagnostic(f"nothing to check: {reason}", hint=hint), *unused)
