"""Writes columns.md from the rule pack: `python docs/generate_columns.py`."""

from __future__ import annotations

from pathlib import Path

from isorules.reports.rulebook_pages import column_type
from isorules.rulebook.cache import cached_pack
from isorules.rulebook.recipes import recipe

HEAD = """# Columns

This page is written by `generate_columns.py` from `rules/tables/`. Key columns are in bold.
Those marked ? are optional: without a value, the clauses that test one do not run.
"""


def columns_page() -> str:
    pack, lines = cached_pack(recipe()), [HEAD]
    for name, table in sorted(pack.record_tables.items()):
        lines += [f"## {name}\n\n{table.means}\n", "| Column | Type | Meaning |", "| --- | --- | --- |"]
        for column in table.columns.values():
            title = f"**{column.name}**" if column.name in table.key else column.name + "?" * column.optional
            meaning = f"{column.means} {f'Blank: {column.blank}.' if column.blank else ''}".strip()
            lines.append(f"| {title} | {column_type(column, pack.settings)} | {meaning} |")
        lines.append("")
    return "\n".join(lines)


if __name__ == "__main__":
    Path(__file__).with_name("columns.md").write_text(columns_page(), encoding="utf-8")
