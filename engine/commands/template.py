from __future__ import annotations

import csv
import sys
from typing import Annotated

import typer

from ..diagnostics import Place, refusal, suggestion
from .shared import OutputOption, RulesOption, complete_table, writing_to


def template(
    table: Annotated[
        str | None,
        typer.Argument(metavar="[TABLE]", help="Leave it out to list the tables.", autocompletion=complete_table),
    ] = None,
    example: Annotated[bool, typer.Option("--example", help="Add one made-up row.")] = False,
    output: OutputOption = None,
    rules: RulesOption = None,
) -> None:
    """Write a table's CSV header, and describe its columns on standard error.

    \b
    Examples:
      isorules template etags --example
      isorules template restatements --output june/restatements.csv
    """
    from ..reports.page import Page
    from ..reports.rulebook_pages import write_table, write_tables
    from ..rulebook.pack import load_pack

    pack = load_pack(rules)
    if output and output.is_file() and output.stat().st_size:
        raise refusal(
            "this file already exists", Place(str(output)), "a template never replaces records; choose another name"
        )
    if table is None:
        with writing_to(output) as out:
            write_tables(pack, Page(out))
        return
    if table not in pack.record_tables:
        raise refusal(f'there is no table "{table}"', hint=suggestion(table, pack.record_tables, "tables"))
    columns = pack.tables[table].columns
    write_table(pack.tables[table], pack.settings, Page(sys.stderr))
    with writing_to(output) as out:
        rows = [list(columns), *([[column.example for column in columns.values()]] if example else [])]
        csv.writer(out, lineterminator="\n").writerows(rows)
