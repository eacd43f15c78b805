"""Clause numbers, such as 7(4)(b)."""

from __future__ import annotations

import re

NUMBER = re.compile(r"[0-9A-Za-z][0-9A-Za-z.]*(\([0-9A-Za-z.]+\))*")

_ROMAN = {"i": 1, "v": 5, "x": 10, "l": 50}


def within(number: str, outer: str) -> bool:
    """Whether a clause is `outer` or lies below it. Everything lies below the empty number."""
    return not outer or number == outer or number.startswith(f"{outer}(")


def in_order(number: str) -> tuple[tuple[int, str], ...]:
    """Sorts 2 before 10, and below a lettered paragraph (v) before (ix)."""
    parts = re.findall(r"\d+|[^\W\d]+", number)
    return tuple(_rank(part, after_letter=before.isalpha()) for before, part in zip(["", *parts], parts, strict=False))


def _rank(part: str, after_letter: bool) -> tuple[int, str]:
    if part.isdecimal():
        return int(part), ""
    if not after_letter or set(part) - set(_ROMAN):
        return len(part), part
    values = [_ROMAN[letter] for letter in part]
    return sum(-one if one < following else one for one, following in zip(values, [*values[1:], 0], strict=True)), ""
