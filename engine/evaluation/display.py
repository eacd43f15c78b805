"""Results from the database, as people read them and as JSON holds them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import lru_cache
from typing import Any

from ..clock import DAY, Clock, day_from
from ..decimals import decimal_text
from ..language.types import Kind, Type
from ..language.units import SECONDS
from ..rulebook.settings import Settings, UnitStyle
from .values import Value

Plain = str | bool | None


def filled_in(label: str, cells: Mapping[str, str]) -> str:
    return re.sub(r"\{(\w+)\}", lambda match: cells.get(match[1], match[0]), label)


class Shown:
    """One compiled value: the SQL to select for it, and how to write what comes back."""

    def __init__(self, value: Value, of: Type, settings: Settings) -> None:
        self.value, self.type, self._settings = value, of, settings
        unit = settings.units.presentable(of.unit)
        self.unit = unit.name or None
        self.step = of.unit.size / unit.size / 10**value.scale
        self._seconds = unit.size if unit.dimensions == SECONDS.dimensions else None
        self._style = settings.unit_styles.get(unit, UnitStyle(f"{{}} {unit.name}".strip()))
        self.places = self._style.places
        self.sqls = [value.sql, *(value.bounds or ()), *([value.blank] if value.blank != "FALSE" else [])]
        # Results repeat the same few hours and amounts many times over.
        self.plain = lru_cache(maxsize=10_000)(self._plain)
        self.text = lru_cache(maxsize=10_000)(self._text)

    def read(self, cells: Iterator[Any]) -> tuple[Any, str]:
        """Takes this value's share of a result row, and gives its raw value and its text."""
        raw, *rest = (next(cells) for _ in self.sqls)
        if raw is None and self.value.bounds and rest[2] and rest[0] is not None:
            return raw, f"{self.text(rest[0])} or {self.text(rest[1])}"
        return raw, "blank" if raw is None and self.value.blank != "FALSE" and rest[-1] else self.text(raw)

    def _plain(self, raw: Any) -> Plain:
        if raw is None or isinstance(raw, str | bool):
            return raw
        if self.type.kind is Kind.NUMBER:
            return decimal_text(raw * self.step, self._style.places)
        return (self._settings.clock.local(raw) if self.type.kind is Kind.TIME else day_from(raw)).isoformat()

    def _text(self, raw: Any) -> str:
        if raw is None or isinstance(raw, bool):
            return {None: "unknown", True: "yes", False: "no"}[raw]
        if self.type.kind is Kind.NUMBER and self._seconds:
            return _duration(raw * self.step * self._seconds)
        if self.type.kind is Kind.NUMBER:
            number = decimal_text(abs(raw) * self.step, self._style.places, grouped=True)
            return ("-" if raw < 0 else "") + self._style.pattern.replace("{}", number)
        if self.type.kind is not Kind.TIME:
            return str(self._plain(raw))
        clock, hours = self._settings.clock, self._settings.hour_ending
        if self.type.hourly and hours:
            return filled_in(hours.label, {"date": clock.local(raw).date().isoformat(), "he": clock.hour_ending(raw)})
        return local_time(raw, clock)


def local_time(instant: int, clock: Clock) -> str:
    local = clock.local(instant)
    text = local.replace(tzinfo=None).isoformat(" ", "auto" if local.second or local.microsecond else "minutes")
    near_change = clock.local(instant - DAY).utcoffset() != clock.local(instant + DAY).utcoffset()
    return f"{text} {local.tzname()}" if near_change else text


def _duration(seconds: Fraction) -> str:
    minutes, rest = divmod(abs(seconds), 60)
    parts = [(Fraction(minutes // 60), "hour"), (Fraction(minutes % 60), "minute"), (rest, "second")]
    words = [f"{decimal_text(count)} {name}{'' if count == 1 else 's'}" for count, name in parts if count]
    return "-" * (seconds < 0) + (" ".join(words) or "0 minutes")
