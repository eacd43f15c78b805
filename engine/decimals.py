"""Fractions as decimals."""

import re
from fractions import Fraction

# The most that a 128-bit whole number can count in.
_MAX_PLACES = 37
QUOTIENT_PLACES = 12


def places_of(value: Fraction) -> int | None:
    """How many decimal places a number needs, or None if it does not end."""
    return next((places for places in range(_MAX_PLACES + 1) if 10**places % value.denominator == 0), None)


def decimal_text(value: Fraction, at_least: int = 0, grouped: bool = False) -> str:
    needed = places_of(value)
    places = max(QUOTIENT_PLACES if needed is None else needed, at_least)
    whole, part = divmod(int(abs(value) * 10**places + Fraction(1, 2)), 10**places)
    return f"{'-' if value < 0 else ''}{whole:{',' if grouped else ''}}" + (f".{part:0{places}d}" if places else "")


def trimmed(value: str | bool | None) -> str | bool | None:
    """A decimal without its trailing zeros, and anything else as it is."""
    return value.rstrip("0").rstrip(".") if isinstance(value, str) and re.fullmatch(r"-?\d+\.\d+", value) else value
