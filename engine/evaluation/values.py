"""A compiled term. Its SQL is NULL exactly where the term is unknown."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

from ..inputs.database import literal, sql_type
from ..language.types import Type
from .plan import Plan, Relation

MAX_CAUSES = 6
NO_CAUSES = "NULL::VARCHAR[]"

# Gives SQL for a list of causes. It is called only if some row needs a reason, so clean records never pay for it.
Why = Callable[[], str]


@dataclass(frozen=True)
class Value:
    """
    why: the causes where the value is unknown; None if it never is, short of an overflow.
    scale: a number's SQL counts units of this decimal place.
    whole: a constant number's SQL, as an integer.
    ratio: a quotient exactly, as whole numbers with a positive divisor.
    bounds: for a time or date that may not be exact: low, high, and whether it is surely one of the two.
    blank: whether a cell is blank.
    absent: for a row, whose SQL is its number or 0 if there is none: the cause to give in that case.
    """

    sql: str
    why: Why | None = None
    scale: int = 0
    whole: int | None = None
    ratio: tuple[str, str] | None = None
    bounds: tuple[str, str, str] | None = None
    blank: str = "FALSE"
    absent: Why | None = None

    def mapped(self, change: Callable[[str], str]) -> Value:
        """The same value as seen from somewhere else."""
        ratio, bounds = self.ratio, self.bounds
        return Value(
            sql=change(self.sql),
            why=later(self.why, change),
            scale=self.scale,
            ratio=(change(ratio[0]), change(ratio[1])) if ratio else None,
            bounds=(change(bounds[0]), change(bounds[1]), change(bounds[2])) if bounds else None,
            blank=change(self.blank),
            absent=later(self.absent, change),
        )

    @property
    def span(self) -> tuple[str, str, str]:
        return self.bounds or (self.sql, self.sql, "TRUE")


def later(why: Why | None, change: Callable[[str], str]) -> Why | None:
    return cache(lambda: change(why())) if why else None


def unknown(of: Type, why: Why | None) -> Value:
    return Value(f"NULL::{sql_type(of)}", why, blank="NULL::BOOLEAN")


def whole_number(value: int, scale: int = 0) -> Value:
    return Value(f"{literal(value)}::HUGEINT" if abs(value) < 2**127 else "NULL::HUGEINT", scale=scale, whole=value)


def blame(*values: Value) -> Why | None:
    """The causes of those of these values that are unknown."""
    return either(*(only_where(f"{value.sql} IS NULL", value.why) for value in values))


def only_where(condition: str, why: Why | None) -> Why | None:
    return later(why, lambda causes: f"CASE WHEN {condition} THEN {causes} END")


def either(*whys: Why | None) -> Why | None:
    given = [why for why in whys if why]
    if len(given) < 2:
        return given[0] if given else None
    return cache(lambda: f"list_concat({', '.join(why() for why in given)})")


def tidy(causes: str) -> str:
    return f"list_sort(list_distinct({causes}))[:{MAX_CAUSES}]"


def pinned(value: Value, plan: Plan, relation: Relation) -> Value:
    """The value as columns of its own."""
    if value.whole is not None:
        return value
    sql = plan.pin(relation, value.sql)
    why = value.why if sql == value.sql else only_where(f"{sql} IS NULL", later(value.why, tidy))
    return replace(value, sql=sql, why=why).mapped(lambda one: plan.pin(relation, one))
