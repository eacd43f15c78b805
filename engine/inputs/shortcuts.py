"""SQL that reads plainly written cells, so that a clean file never passes through Python a row at a time.

Each shortcut gives exactly what `read_cell` would, or NULL to leave the cell to it.
"""

from __future__ import annotations

from dataclasses import dataclass
from math import ceil, floor
from typing import Any

from ..clock import HOUR, SECOND, YEARS, Clock, day_from
from ..language.types import Kind
from ..rulebook.cells import BLANKS, PLACEHOLDERS, TRUTHS
from ..rulebook.columns import Column, Form
from .database import literal, sql_type

_NUMBER = r"'-?[0-9]{1,12}(\.[0-9]{1,6})?'"
_UPPER_CASE = "[A-Z0-9]+"
_TEXT = r"[\pL\pN]([^:+]*[\pL\pN.)])?"
_WALL = "[0-9]{4}-[0-9]{2}-[0-9]{2}[ T]([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9])?"
_OFFSET = "(Z|[+-](0[0-9]|1[0-2]):00)"
# With a space and no seconds, as in 08:00-09:00, what follows the time may be the end of a span.
_SPAN = "__________ __:__-%"


@dataclass(frozen=True)
class Shortcut:
    sql: str
    scale: int = 0


def suits(form: Form) -> bool:
    """Whether a plainly written cell means in this form what it usually does."""
    other = form.pattern or form.zone or form.hour_ending or form.codes or form.decimal_mark != "."
    return not other and form.places is None and set(form.not_given) <= set(BLANKS)


def in_iso_order(cell: str, order: str) -> str:
    """A time such as 6/13/2024 1:15:07 PM, written as the shortcut wants it. Any other text is left as it is."""
    day = {"dmy": "%d/%m/%Y", "mdy": "%m/%d/%Y"}[order]
    cases = []
    for hour, half, clock in (("([01]?[0-9]|2[0-3])", "", "%H:%M{}"), ("(0?[1-9]|1[0-2])", " [AP]M", "%I:%M{} %p")):
        shape = f"[0-9]{{1,2}}/[0-9]{{1,2}}/(19|20)[0-9]{{2}} {hour}:[0-5][0-9](:[0-5][0-9])?{half}"
        forms = ", ".join(f"'{day} {clock.format(seconds)}'" for seconds in (":%S", ""))
        cases.append(f"WHEN regexp_full_match({cell}, '{shape}') THEN try_strptime({cell}, [{forms}])::VARCHAR")
    return f"CASE {' '.join(cases)} ELSE {cell} END"


def survey(cell: str, column: Column) -> str:
    """An aggregate for what the shortcut must know first: a number's decimal places, or a time's years and lengths."""
    if column.type.kind is Kind.NUMBER:
        return f"max(length(split_part({cell}, '.', 2))) FILTER (regexp_full_match({cell}, {_NUMBER}))"
    if column.type.kind is Kind.TIME:
        return f"list(DISTINCT (try_cast(left({cell}, 4) AS INTEGER), length({cell})))"
    return "count(*)"


def shortcut(cell: str, column: Column, surveyed: Any, clock: Clock) -> Shortcut:
    match column.type.kind:
        case Kind.NUMBER:
            return _number(cell, column, surveyed or 0)
        case Kind.TIME:
            return Shortcut(_time(cell, column, surveyed or [], clock))
        case Kind.TEXT:
            plain = f"regexp_full_match({cell}, '{_UPPER_CASE if column.type.upper_case else _TEXT}')"
            blanks = ", ".join(literal(word) for word in (*BLANKS, *PLACEHOLDERS) if word[:1].isalpha())
            return Shortcut(f"CASE WHEN {plain} AND lower({cell}) NOT IN ({blanks}) THEN {cell} END")
        case Kind.CODE:
            return Shortcut(f"CASE WHEN {cell} IN ({', '.join(map(literal, column.type.codes))}) THEN {cell} END")
        case Kind.TRUTH:
            yes, no = (
                ", ".join(literal(word) for word, it in TRUTHS.items() if it is truth) for truth in (True, False)
            )
            return Shortcut(f"CASE WHEN {cell} IN ({yes}) THEN TRUE WHEN {cell} IN ({no}) THEN FALSE END")
        case Kind.DATE:
            plain = f"regexp_full_match({cell}, '(19|20)[0-9]{{2}}-[0-9]{{2}}-[0-9]{{2}}')"
            return Shortcut(f"CASE WHEN {plain} THEN try_cast({cell} AS DATE) - DATE '1970-01-01' END")
    return Shortcut(f"NULL::{sql_type(column.type)}")


def _number(cell: str, column: Column, scale: int) -> Shortcut:
    digits = f"split_part({cell}, '.', 1) || rpad(split_part({cell}, '.', 2), {scale}, '0')" if scale else cell
    value = f"try_cast({digits} AS BIGINT)"
    tests = [f"regexp_full_match({cell}, {_NUMBER})"]
    if column.minimum is not None:
        tests.append(f"{value} >= {literal(ceil(column.minimum * 10**scale))}")
    if column.maximum is not None:
        tests.append(f"{value} <= {literal(floor(column.maximum * 10**scale))}")
    return Shortcut(f"CASE WHEN {' AND '.join(tests)} THEN {value} END", scale)


def _time(cell: str, column: Column, shapes: list[tuple[int | None, int | None]], clock: Clock) -> str:
    years = sorted({year for year, _ in shapes if year is not None and year in YEARS})
    runs = [run for year in years for run in clock.steady_offsets(year)]
    # Where offsets are whole hours, a time is on the local hour or minute exactly when it is so in UTC.
    if not runs or (column.step > 1 and any(offset % HOUR for _, _, offset in runs)):
        return "NULL::BIGINT"
    wall = f"epoch_us(try_cast({cell} AS TIMESTAMP))"
    offsets = " ".join(
        f"WHEN left({cell}, 10) BETWEEN {_day(first)} AND {_day(after - 1)} THEN {literal(offset)}"
        for first, after, offset in runs
    )
    cases = f"WHEN regexp_full_match({cell}, '{_WALL}') THEN {wall} - CASE {offsets} END"
    if any(length not in (None, 0, 16, 19) for _, length in shapes):
        wall = f"epoch_us(try_cast(CASE WHEN suffix({cell}, 'Z') THEN {cell}[:-2] ELSE {cell}[:-7] END AS TIMESTAMP))"
        offset = f"CASE WHEN suffix({cell}, 'Z') THEN 0 ELSE try_cast({cell}[-6:-4] AS BIGINT) * {HOUR} END"
        known = f"regexp_full_match({cell}, '{_WALL}{_OFFSET}') AND left({cell}, 2) IN ('19', '20')"
        known += f" AND {cell} NOT LIKE '{_SPAN}'"
        cases += f" WHEN {known} THEN {wall} - {offset}"
    on_step = {HOUR: ".{13}:00(:00)?([Z+-].*)?", 60 * SECOND: ".{16}(:00)?([Z+-].*)?"}.get(column.step)
    guard = f"WHEN NOT regexp_full_match({cell}, '{on_step}') THEN NULL " if on_step else ""
    return f"CASE {guard}{cases} END"


def _day(number: int) -> str:
    return literal(day_from(number).isoformat())
