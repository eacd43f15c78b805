"""Options and output that the audit commands share."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..diagnostics import Place, refusal
from .shared import ANY_PATH, writing_to

if TYPE_CHECKING:
    from ..reports.page import Page
    from ..trail.chain import Entry
    from ..trail.folder import Trail
    from ..trail.source import Source

trail_option = click.option("--trail", metavar="DIR|ZIP", type=ANY_PATH, help="Use this trail, or this export.")
json_option = click.option(
    "--format", "format_", type=click.Choice(["terminal", "json"]), default="terminal", help="Default: terminal."
)
clause_option = click.option(
    "--clause", "clauses", metavar="CLAUSE", multiple=True, help="This clause, and those below it. May be repeated."
)
key_option = click.option(
    "--key",
    "keys",
    metavar="[COLUMN=]VALUE",
    multiple=True,
    help="A cell of the record's key. Repeat it to narrow further.",
)


@contextmanager
def opened(path: Path | None) -> Iterator[Source]:
    from ..trail.folder import trail_folder

    path = path or trail_folder()
    if path.is_file():
        from ..trail.zips import open_export

        with open_export(path) as export:
            yield export
    else:
        with writable(path) as trail:
            yield trail


@contextmanager
def consulted(path: Path | None) -> Iterator[Source]:
    """What is left of a broken chain can still be read, but must not pass for all of it."""
    with opened(path) as source:
        yield source
        source.require_unbroken()


@contextmanager
def writable(path: Path | None) -> Iterator[Trail]:
    from ..trail.folder import open_trail, trail_folder

    path = path or trail_folder()
    if path.is_file():
        hint = "an export cannot be added to or signed; use the trail that it came from"
        raise refusal("this is a file, and an audit trail is a folder", Place(str(path)), hint)
    if path.suffix.lower() == ".zip" and not path.exists():
        raise refusal("there is no such file", Place(str(path)))
    with open_trail(path) as trail:
        yield trail


def recorded_between(runs: Iterable[Entry], first: date | None, last: date | None) -> list[Entry]:
    """By the calendar of the machine that recorded them."""
    return [run for run in runs if (first or date.min) <= date.fromisoformat(run.body["at"][:10]) <= (last or date.max)]


def write(format_: str, content: dict[str, Any], on_page: Callable[[Page], object]) -> None:
    """In JSON, an iterator is written as it comes, and a function is called once all before it is written."""
    with writing_to(None) as out:
        if format_ == "terminal":
            from ..reports.page import Page

            on_page(Page(out))
            return
        out.write('{"format": 1')
        for key, value in content.items():
            out.write(f',\n"{key}": ')
            if isinstance(value, Iterator):
                out.write("[")
                out.writelines(f"{',' * bool(number)}\n {json.dumps(item)}" for number, item in enumerate(value))
                out.write("]")
            else:
                out.write(json.dumps(value() if callable(value) else value))
        out.write("}\n")
