"""Fractions as decimals."""

from fractions import Fraction

# The most that a 128-bit whole number can count in.
_MAX_PLACES = 37


def places_of(value: Fraction) -> int | None:
    """How many decimal places a number needs, or None if it does not end."""
    return next((places for places in range(_MAX_PLACES + 1) if 10**places % value.denominator == 0), None)
