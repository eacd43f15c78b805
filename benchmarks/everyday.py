"""The demo, and a comparison of two versions over a year."""

from __future__ import annotations

from collections.abc import Iterator

from setting import DEMO, Result, Setting, at_most
from sizes import intertie_days
from timing import elapsed, in_turn, isorules, peak

COMPARED = (("2023-03-31", "term-sheet"), ("2013-08-13", "2023-03-31"))


def demo(setting: Setting) -> Iterator[Result]:
    """The demo with the whole rule pack, recorded, and --help."""
    timings = in_turn({"The demo": isorules("check", DEMO), "--help": isorules("--help")}, 3 * setting.runs)
    timings |= in_turn({"The demo, rules not cached": isorules("check", DEMO, ISORULES_CACHE="")}, setting.runs)
    for title, its in timings.items():
        yield at_most(title, elapsed(its), 0.4 if title == "--help" else 1.5, " s", peak(its))


def diff(setting: Setting) -> Iterator[Result]:
    """diff --on against one unrecorded check of 203.6, on tags with their offers, limits and allocations."""
    days = setting.scaled(365)
    folder = intertie_days(setting, days)
    for form in ("terminal", "json"):
        check = isorules("check", folder, "--section", "203.6", "--no-record", "--format", form)
        diffs = {
            f"diff {old} {new}, {form}": isorules("diff", "203.6", old, new, "--on", folder, "--format", form)
            for old, new in COMPARED
        }
        once, *others = in_turn({f"check, {days} days, {form}": check} | diffs, setting.runs).values()
        for title, its in zip(diffs, others, strict=True):
            yield at_most(f"{title}, against one check", elapsed(its) / elapsed(once), 2.2, " times", peak(its))
