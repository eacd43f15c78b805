"""The `isorules` command: one thin file per subcommand. Each imports the engine only when it runs."""

from __future__ import annotations

import io
import os
import sys
from typing import Annotated

import typer

from .. import __version__
from ..diagnostics import Refusal, printable
from . import check, lint, show, template, test

COULD_NOT_RUN = 2

app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, pretty_exceptions_enable=False)
for command in (check.check, show.show, template.template, test.test, lint.lint):
    app.command()(command)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"isorules {__version__}")
        raise typer.Exit


@app.callback()
def isorules(
    version: Annotated[bool, typer.Option("--version", help="Show the version.", callback=_print_version)] = False,
) -> None:
    """Check records against rules that are held as data.

    \b
    Example:
      isorules check examples/trading-day
    """


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="isorules")
    except Refusal as error:
        print(error, file=sys.stderr)
    except OSError as error:
        print(printable(f"{error.filename or 'isorules'}: {error.strerror or error}"), file=sys.stderr)
    except Exception as error:
        # An uncaught error would exit with 1, which means that a record failed.
        if os.environ.get("ISORULES_DEBUG"):
            raise
        print(printable(f"isorules could not finish: {type(error).__name__}: {str(error)[:500]}"), file=sys.stderr)
        print("  hint: set ISORULES_DEBUG=1 to see where, and report it", file=sys.stderr)
    sys.exit(COULD_NOT_RUN)
