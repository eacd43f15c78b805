"""Exact decimals as 128-bit whole numbers. An overflow gives NULL, and so unknown; nothing becomes a float."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from ..decimals import QUOTIENT_PLACES, places_of
from .values import Value, Why, blame, either, only_where, whole_number

# Far enough below the type's limit that no table is long enough for a sum to overflow.
SUMMABLE = 10**28

Share = Callable[[Value], Value]


def constant(value: Fraction) -> Value:
    places = places_of(value)
    if places is None:
        return _quotient(whole_number(value.numerator).sql, whole_number(value.denominator).sql, None)
    return whole_number(int(value * 10**places), places)


def times(sql: str, factor: int) -> str:
    return sql if factor == 1 else f"TRY({sql} * {whole_number(factor).sql})"


def at_scale(value: Value, scale: int) -> str:
    factor: int = 10 ** (scale - value.scale)
    return times(value.sql, factor) if value.whole is None else whole_number(value.whole * factor).sql


def aligned(*values: Value) -> tuple[int, list[str]]:
    scale = max(value.scale for value in values)
    return scale, [at_scale(value, scale) for value in values]


def add(symbol: str, left: Value, right: Value) -> Value:
    scale, (a, b) = aligned(left, right)
    return Value(f"TRY({a}::HUGEINT {symbol} {b})", blame(left, right), scale)


def multiply(left: Value, right: Value) -> Value:
    if left.whole is not None and right.whole is not None:
        return whole_number(left.whole * right.whole, left.scale + right.scale)
    return Value(f"TRY({left.sql} * {right.sql})", blame(left, right), left.scale + right.scale)


def negate(value: Value) -> Value:
    if value.whole is not None:
        return whole_number(-value.whole, value.scale)
    return Value(f"TRY(-{value.sql})", value.why, value.scale)


def absolute(value: Value) -> Value:
    return Value(f"TRY(abs({value.sql}))", value.why, value.scale)


def divide(left: Value, right: Value, by_zero: Why, share: Share) -> Value:
    left, right = share(left), share(right)
    _, (top, bottom) = aligned(left, right)
    why = either(blame(left, right), only_where(f"{right.sql} = 0", None if right.whole else by_zero))
    return _quotient(f"TRY({top} * sign({right.sql}))", f"nullif(TRY(abs({bottom})), 0)", why, share)


def convert(value: Value, factor: Fraction, share: Share) -> Value:
    """Change of unit. It loses nothing: a quotient stays one, and a factor such as 1/60 makes one."""
    if value.ratio is None and places_of(factor) is not None:
        return multiply(value, constant(factor))
    top, bottom = as_ratio(value)
    return _quotient(times(top, factor.numerator), times(bottom, factor.denominator), value.why, share)


def rounded(value: Value, step: Value, mode: str, share: Share) -> Value:
    assert step.whole is not None
    top, bottom = as_ratio(value)
    top, bottom = (share(Value(one)).sql for one in (times(top, 10**step.scale), times(bottom, step.whole)))
    return Value(times(_divided(top, bottom, mode), step.whole), value.why, step.scale)


def whole_part(value: Value, share: Share) -> Value:
    return rounded(value, whole_number(1), "half up", share) if value.scale else replace(value, ratio=None)


def as_ratio(value: Value) -> tuple[str, str]:
    return value.ratio or (value.sql, whole_number(10**value.scale).sql)


def comparable(left: Value, right: Value) -> tuple[str, str]:
    """Two whole numbers that compare as these values do."""
    if left.ratio or right.ratio:
        (a, b), (c, d) = as_ratio(left), as_ratio(right)
        return f"TRY({a} * {d})", f"TRY({c} * {b})"
    first, second = aligned(left, right)[1]
    return first, second


def _quotient(top: str, bottom: str, why: Why | None, share: Share = lambda value: value) -> Value:
    top, bottom = share(Value(top)).sql, share(Value(bottom)).sql
    # Dividing first leaves room for quotients of large amounts.
    one = whole_number(10**QUOTIENT_PLACES).sql
    sql = f"TRY({top} // {bottom} * {one} + {_divided(f'({top} % {bottom} * {one})', bottom, 'half up')})"
    return Value(sql, why, QUOTIENT_PLACES, ratio=(top, bottom))


def _divided(top: str, bottom: str, mode: str) -> str:
    """A whole quotient, for a positive divisor. SQL's own // cuts towards zero."""
    if mode == "up":
        return f"TRY({top} // {bottom} + ({top} % {bottom} > 0)::INTEGER)"
    if mode == "down":
        return f"TRY({top} // {bottom} - ({top} % {bottom} < 0)::INTEGER)"
    raised = f"(2 * abs({top}) + {bottom})"
    odd_tie = f" - ({raised} % (4 * {bottom}) = 2 * {bottom})::INTEGER" if mode == "half even" else ""
    return f"TRY(sign({top}) * ({raised} // (2 * {bottom}){odd_tie}))"
