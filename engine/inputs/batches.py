"""Rows of text on their way to a table."""

from __future__ import annotations

from dataclasses import dataclass

from .database import literal
from .matches import Cells, Record


@dataclass(frozen=True)
class Batch:
    """One record from each row of a query, which gives `line` and the cells x0, x1 and so on."""

    file: int
    query: str
    record: Record


def text_of(cells: Cells) -> str:
    """SQL for a column's text."""
    pieces = [literal(one) if isinstance(one, str) else f"coalesce(x{one}, '')" for one in cells.at]
    if len(pieces) == 1:
        # Where a report has a mark for a figure that is not out yet, an empty cell says the same.
        marks = cells.form.not_given
        return f"coalesce(nullif({pieces[0]}, ''), {literal(marks[0])})" if marks else pieces[0]
    *others, last = (f"trim({piece})" for piece in pieces)
    if cells.ends_in_hour:
        last = f"CASE WHEN {last} = '' THEN '' ELSE 'HE ' || {last} END"
    return "trim(" + " || ' ' || ".join([*others, last]) + ")"
