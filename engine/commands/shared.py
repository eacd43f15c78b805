"""Options, completion and output that several commands share."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, TextIO

import typer

from ..diagnostics import Place, Refusal, refusal

if TYPE_CHECKING:
    from ..rulebook.clauses import Clause
    from ..rulebook.pack import Pack


def _completions(context: typer.Context, typed: str, choices: Callable[[Pack], list[str]]) -> list[str]:
    from ..rulebook.pack import load_pack

    folder = context.params.get("rules")
    try:
        return [one for one in dict.fromkeys(choices(load_pack(folder and Path(folder)))) if one.startswith(typed)]
    except Refusal:
        return []


def complete_section(context: typer.Context, incomplete: str) -> list[str]:
    return _completions(context, incomplete, lambda pack: [section.name for section in pack.sections])


def complete_table(context: typer.Context, incomplete: str) -> list[str]:
    return _completions(context, incomplete, lambda pack: sorted(pack.record_tables))


RulesOption = Annotated[Path | None, typer.Option("--rules", metavar="DIR", help="Use this rule pack instead.")]
SectionsOption = Annotated[
    list[str] | None,
    typer.Option(
        "--section",
        metavar="SECTION",
        help="Only this section or clause. May be repeated.",
        autocompletion=complete_section,
    ),
]
OutputOption = Annotated[Path | None, typer.Option("--output", metavar="FILE", help="Write to this file.")]


def day_option(text: str | None, option: str) -> date | None:
    from ..rulebook.settings import iso_date

    if text is not None and not iso_date(text):
        raise refusal(f'{option} "{text}" is not a date', hint="write it as YYYY-MM-DD")
    return None if text is None else iso_date(text)


def clause_filter(pack: Pack, citations: Sequence[str] | None) -> Callable[[Clause], bool]:
    from ..rulebook.citations import within

    chosen = [pack.find(citation) for citation in citations or ()]
    return lambda clause: (
        not chosen
        or any(clause.section == section.name and within(clause.entry.number, number) for section, number in chosen)
    )


@contextmanager
def writing_to(path: Path | None) -> Iterator[TextIO]:
    """Standard output, or a file that appears only once it is whole."""
    if path is None:
        try:
            yield sys.stdout
            sys.stdout.flush()
        except BrokenPipeError:
            # The reader has seen enough. The exit status still tells what was found.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return
    # Replacing a device or a pipe, such as /dev/stdout, would destroy it.
    direct = path.exists() and not path.is_file()
    target = path if direct else path.resolve()
    partial = target if direct else target.with_name(f".{target.name}.{os.getpid()}.partial")
    try:
        with partial.open("w", encoding="utf-8", errors="backslashreplace", newline="\n") as file:
            yield file
        if not direct:
            partial.replace(target)
    except OSError as error:
        raise refusal(f"cannot write this file: {error.strerror}", Place(str(path))) from None
    finally:
        if not direct and partial.exists():
            partial.unlink()
