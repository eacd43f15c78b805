"""Columns, and the forms in which files write them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from ..clock import HOUR as ONE_HOUR
from ..clock import SECOND
from ..diagnostics import Located, refusal, suggestion
from ..language.types import DATE, HOUR, TEXT, TIME, TRUTH, Kind, Type, number
from ..language.units import PLAIN
from .settings import Settings, check_name, prose
from .yaml_files import key_in

_TYPES = {"text": TEXT, "yes/no": TRUTH, "date": DATE, "time": TIME, "hour": HOUR, "number": number()}
_ONLY_FOR = {
    "unit": "number",
    "minimum": "number",
    "maximum": "number",
    "codes": "code",
    "whole minutes": "time",
    "upper case": "text",
}
_PATTERN_PARTS = {"year": "4", "month": "1,2", "day": "1,2", "he": "1,2", "hour": "1,2", "minute": "2"}


@dataclass(frozen=True)
class Column:
    """`step` is what a time must be a whole number of, on the local clock."""

    name: str
    type: Type
    means: str = ""
    optional: bool = False
    blank: str = ""
    minimum: Fraction | None = None
    maximum: Fraction | None = None
    step: int = 1
    spellings: tuple[str, ...] = ()
    example: str = ""

    @property
    def blank_is_known(self) -> bool:
        return self.optional or bool(self.blank)


@dataclass(frozen=True)
class Form:
    """How one file writes a column, where that is not the plain way."""

    pattern: re.Pattern[str] | None = None
    pattern_in_words: str = ""
    thousands: str = ""
    not_given: tuple[str, ...] = ()
    places: int | None = None
    codes: tuple[tuple[str, str], ...] = ()


PLAIN_FORM = Form()


def read_column(name: Located, content: dict[str, Any], settings: Settings) -> Column:
    check_name(name)
    written = content["type"]
    for key, needed in _ONLY_FOR.items():
        if key in content and written != needed:
            raise refusal(f'"{key}" is only for a column of type {needed}', key_in(content, key).place(), "remove it")
    return Column(
        name=str(name),
        type=_type(content, settings),
        means=prose(content.get("means", "")),
        optional=content.get("optional") == "yes",
        blank=prose(content.get("blank", "")),
        minimum=_bound(content.get("minimum")),
        maximum=_bound(content.get("maximum")),
        step=ONE_HOUR if written == "hour" else 60 * SECOND if content.get("whole minutes") == "yes" else 1,
        spellings=tuple(content.get("spellings", ())),
        example=content.get("example", ""),
    )


def _type(content: dict[str, Any], settings: Settings) -> Type:
    written, unit = content["type"], content.get("unit")
    if written == "number":
        return number(settings.units.read(str(unit), unit.place()) if unit else PLAIN)
    if content.get("upper case") == "yes":
        return Type(Kind.TEXT, upper_case=True)
    if written in _TYPES:
        return _TYPES[written]
    if written == "code" and "codes" not in content:
        raise refusal("this column does not list its codes", written.place(), 'add "codes"')
    if codes := content.get("codes") or settings.codes.get(written):
        return Type(Kind.CODE, codes=tuple(map(str, codes)))
    choices = [*_TYPES, "code", *settings.codes]
    raise refusal(f"unknown type {written}", written.place(), suggestion(written, choices, "types"))


def _bound(text: Located | None) -> Fraction | None:
    if text is not None and not re.fullmatch(r"-?[0-9]{1,15}(\.[0-9]{1,12})?", text):
        raise refusal(f"{text} is not a number", text.place(), "give it without a unit")
    return None if text is None else Fraction(text)


def time_pattern(text: Located, repeat_mark: str) -> re.Pattern[str]:
    """The regular expression for a pattern such as "{month}/{day}/{year} {he}"."""
    pieces = re.split(r"\{(\w+)\}", text)
    parts = pieces[1::2]
    shapes: tuple[list[str], ...] = ([], ["he"], ["hour", "minute"], ["he", "hour", "minute"])
    if sorted("month" if part == "month_name" else part for part in parts) not in [
        sorted(["year", "month", "day", *shape]) for shape in shapes
    ]:
        hint = "give {year}, {month} and {day} once each, with {he}, or {hour} and {minute}, or all three"
        raise refusal("this pattern does not make a date or a time", text.place(), hint)
    mark = re.escape(repeat_mark)
    suffixes = {"he": f"(?P<repeat>{mark})?", "minute": f"(?:{mark})?" if "he" in parts else ""}
    digits = {part: f"[0-9]{{{count}}}" for part, count in _PATTERN_PARTS.items()} | {"month_name": "[A-Za-z]+"}
    groups = [f"(?P<{part}>{digits[part]}){suffixes.get(part, '')}" for part in parts]
    return re.compile(
        "".join(re.escape(between) + group for between, group in zip(pieces[::2], [*groups, ""], strict=True))
    )
