"""What the text of a cell means, given its column. Nothing is guessed: a cell is read, blank or unreadable."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import date, datetime
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

from ..clock import DAY, HOUR, SECOND, YEARS, Clock, day_number, instant_of
from ..diagnostics import listed, nearest
from ..language.checker import MAX_DIGITS, MAX_PLACES
from ..language.types import TIME, Kind
from .columns import PLAIN_FORM, Column, Form
from .settings import iso_date

# What stands in a cell's `problem` when it holds nothing. Any other problem is a sentence.
BLANK, NOT_GIVEN, ABSENT = "", "-", "!"

SPACES = " \t\r\n\u00a0"
BLANKS = ("", "-", "N/A", "n/a")
SPREADSHEET_ERRORS = ("#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NULL!", "#NUM!", "#SPILL!")
TRUTHS = {"yes": True, "y": True, "true": True, "1": True, "no": False, "n": False, "false": False, "0": False}

_MONTHS = "january february march april may june july august september october november december".split()  # noqa: SIM905
_TIME = re.compile(r"\d{4}-\d\d-\d\d[ T]\d\d:\d\d(:\d\d(\.\d{1,6})?)?(Z|[+-](0\d|1[0-4])(:?[0-5]\d)?)?", re.ASCII)


@dataclass(frozen=True)
class Content:
    """A cell's value or its problem.

    A time that is not known exactly may still lie within `bounds`. If they are `firm`, it is one of the two, and they
    may settle a verdict. Otherwise they only show which version and which related rows it can belong to.
    """

    value: Fraction | int | bool | str | None = None
    problem: str | None = None
    bounds: tuple[int, int] | None = None
    firm: bool = False


def read_cell(text: str, column: Column, clock: Clock, form: Form = PLAIN_FORM) -> Content:
    text = text.strip(SPACES)
    text = dict(form.codes).get(text, text)
    if text in form.not_given:
        return Content(problem=NOT_GIVEN)
    if text in BLANKS:
        return Content(problem=BLANK)
    if text in SPREADSHEET_ERRORS:
        return _unreadable(text, "is a spreadsheet error")
    match column.type.kind:
        case Kind.NUMBER:
            return _number(text, column, form)
        case Kind.TRUTH:
            truth = TRUTHS.get(text.lower())
            return _unreadable(text, "is not yes or no") if truth is None else Content(truth)
        case Kind.CODE:
            return _code(text, column.type.codes)
        case Kind.DATE | Kind.TIME if form.pattern:
            return _patterned(text, column, clock, form)
        case Kind.DATE:
            day = iso_date(text)
            return (
                Content(day_number(day))
                if day
                else _unreadable(text, f"is not a date in the form YYYY-MM-DD{_years(text)}")
            )
        case Kind.TIME:
            return _time(text, column, clock)
    return Content(text.upper() if column.type.upper_case else text)


def read_time(text: str, clock: Clock) -> Content:
    """A time that belongs to no table, such as the present."""
    return read_cell(text, Column("", TIME), clock)


def _unreadable(text: str, why: str, bounds: tuple[int, int] | None = None, firm: bool = False) -> Content:
    shown = text if len(text) <= 60 else f"{text[:57]}..."
    return Content(problem=f'holds "{shown}", which {why}', bounds=bounds, firm=firm)


def _number(text: str, column: Column, form: Form) -> Content:
    digits = text
    if form.thousands and re.fullmatch(rf"-?\d{{1,3}}({re.escape(form.thousands)}\d{{3}})+(\.\d+)?", text):
        digits = text.replace(form.thousands, "")
    match = re.fullmatch(r"([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?", digits, re.ASCII)
    if not match:
        return _unreadable(text, "is not a plain number")
    whole, places = match[2].lstrip("0"), (match[3] or "").rstrip("0")
    if form.places is not None and len(whole) <= MAX_DIGITS and len(places) > form.places:
        step = Decimal(1).scaleb(-form.places)
        return _number(f"{Decimal(digits).quantize(step, ROUND_HALF_UP):f}", column, form)
    if len(whole) > MAX_DIGITS or len(places) > MAX_PLACES:
        return _unreadable(text, f"has more than {MAX_DIGITS} digits before the point or {MAX_PLACES} after it")
    value = Fraction(f"{match[1]}0{whole}.{places}0")
    if column.minimum is not None and value < column.minimum:
        return _unreadable(text, f"is below {float(column.minimum):.15g}")
    if column.maximum is not None and value > column.maximum:
        return _unreadable(text, f"is above {float(column.maximum):.15g}")
    return Content(value)


def _code(text: str, codes: tuple[str, ...]) -> Content:
    alike = [code for code in codes if code.lower() == text.lower()]
    if text in codes or len(alike) == 1:
        return Content(text if text in codes else alike[0])
    close = nearest(text[:100], codes)
    return _unreadable(text, f"is not {listed(codes, 'or')}" + (f" (did you mean {close}?)" if close else ""))


def _time(text: str, column: Column, clock: Clock) -> Content:
    day = iso_date(text[:10])
    try:
        moment = datetime.fromisoformat(text) if day and _TIME.fullmatch(text) else None
    except ValueError:
        moment = None
    if moment is None:
        return _unreadable(
            text, f"is not a time in the form YYYY-MM-DD HH:MM{_years(text)}", _around(day) if day else None
        )
    return _moment(text, moment, column, clock)


def _years(text: str) -> str:
    far = re.match(r"[0-9]{4}-", text) and int(text[:4]) not in YEARS
    return f" from {YEARS[0]} to {YEARS[-1]}" if far else ""


def _around(day: date) -> tuple[int, int]:
    """Every instant that falls on this date in some time zone."""
    midnight = day_number(day) * DAY
    return midnight - 14 * HOUR, midnight + DAY + 14 * HOUR


def _moment(text: str, moment: datetime, column: Column, clock: Clock) -> Content:
    first, last = (instant_of(moment),) * 2 if moment.tzinfo else clock.instants(moment)
    if past := (first - clock.start_of_hour(first)) % column.step:
        unit = "hour" if column.step == HOUR else "minute"
        return _unreadable(text, f"is not on the {unit}", (first - past, last - past + column.step))
    if first == last:
        return Content(first)
    what = "was skipped" if clock.was_skipped(moment) else "happened twice"
    return _unreadable(text, f"{what} when the clocks changed; give its offset from UTC", (first, last), firm=True)


def _day_in(text: str, pattern: re.Pattern[str]) -> tuple[int, int] | None:
    """The bounds of a cell that starts with a good date, though the rest of it is wrong."""
    match = re.match(re.sub(r"\(\?P<(he|hour|minute)>.*", "", pattern.pattern), f"{text} ")
    parts = _parts(match) if match else {}
    day = iso_date("-".join(f"{parts.get(name, 0):02d}" for name in ("year", "month", "day")))
    return _around(day) if day else None


def _parts(match: re.Match[str]) -> dict[str, int]:
    written = match.groupdict()
    parts = {name: int(digits) for name, digits in written.items() if name not in ("repeat", "month_name")}
    if name := written.get("month_name", "").lower():
        parts["month"] = next((n for n, month in enumerate(_MONTHS, 1) if name in (month, month[:3])), 0)
    return parts


def _patterned(text: str, column: Column, clock: Clock, form: Form) -> Content:
    assert form.pattern
    wrong = _unreadable(text, f"is not in the form {form.pattern_in_words}")
    match = form.pattern.fullmatch(text)
    if not match:
        return Content(problem=wrong.problem, bounds=_day_in(text, form.pattern))
    parts = _parts(match)
    try:
        day = date(parts["year"], parts["month"], parts["day"])
        wall = datetime(
            day.year, day.month, day.day, 0 if "he" in parts else parts.get("hour", 0), parts.get("minute", 0)
        )
    except ValueError:
        return wrong
    if day.year not in YEARS:
        return wrong
    if column.type.kind is Kind.DATE:
        return Content(day_number(day))
    if "he" not in parts:
        return _moment(text, wall, column, clock)
    hours = clock.hours(day)
    label = f"{parts['he']:02d}{match['repeat'] or ''}"
    whole_day = (min(hours.values()), max(hours.values()) + HOUR - 1)
    if label not in hours:
        return _unreadable(text, f"names an hour ending ({label}) that {day} does not have", whole_day)
    start = hours[label]
    # The hour ending fixes the hour, so the time gives the minute. The first hour of a day may be written as 24:MM.
    if "hour" in parts and (parts["hour"] > 24 or parts["hour"] % 24 not in (clock.local(start).hour, parts["he"] - 1)):
        return _unreadable(text, "has a time outside its hour ending", whole_day)
    return Content(start + wall.minute * 60 * SECOND)
