from __future__ import annotations

import csv
import sys
from pathlib import Path

import click

from ..diagnostics import Place, refusal, suggestion
from .shared import completing, output_option, rules_option, writing_to


@click.command()
@click.argument("table", required=False, shell_complete=completing(lambda pack: sorted(pack.record_tables)))
@click.option("--example", is_flag=True, help="Add one made-up row.")
@output_option
@rules_option
def template(table: str | None, example: bool, output: Path | None, rules: Path | None) -> None:
    """Write a table's CSV header, and describe its columns on standard error.

    Leave TABLE out to list the tables. A reference table, such as holidays, is written with its rows.

    \b
    Examples:
      isorules template etags --example
      isorules template restatements --output june/restatements.csv
    """
    from ..reports.page import Page
    from ..reports.rulebook_pages import write_table, write_tables
    from ..rulebook.cache import cached_pack
    from ..rulebook.recipes import recipe

    pack = cached_pack(recipe(rules))
    if output and output.is_file() and output.stat().st_size:
        raise refusal(
            "this file already exists", Place(str(output)), "a template never replaces records; choose another name"
        )
    if table is None:
        with writing_to(output) as out:
            write_tables(pack, Page(out))
        return
    if table not in pack.tables:
        raise refusal(f'there is no table "{table}"', hint=suggestion(table, pack.record_tables, "tables"))
    columns = pack.tables[table].columns
    write_table(pack.tables[table], pack.settings, Page(sys.stderr))
    with writing_to(output) as out:
        rows = [list(columns), *([[column.example for column in columns.values()]] if example else [])]
        if held := pack.tables[table].rows:
            rows[1:] = sorted([str(row.get(name, "")) for name in columns] for row in held)
        csv.writer(out, lineterminator="\n").writerows(rows)
