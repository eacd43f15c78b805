"""Times what recording adds to a check, and searches of a long trail: `make bench`."""

# mypy knows the package by its folder's name.
# mypy: disable-error-code="import-not-found"

from __future__ import annotations

import subprocess
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from tags import write_tags
from timing import measure, report, timed

ROOT = Path(__file__).parent.parent
TAGS, RUNS = 1_000_000, 1000
SEARCHES = {
    "by key": ["--key", "T12007-3"],
    "by key, found nowhere": ["--key", "T12007-99"],
    "by hour, opening every sheet": ["--key", "2024-06-03 14:00"],
    "by participant": ["--participant", "TRADER7"],
    "by clause and verdict": ["203.6 6", "--verdict", "fail"],
    "by date": ["--date", "2024-06-03"],
    "all 3,000 fails as JSON": ["--verdict", "fail", "--format", "json"],
}


def compare(title: str, runs: int, *arguments: object) -> None:
    """In turns, so that other work on the machine weighs on both alike."""
    pairs = [(timed("check", *arguments, "--no-record"), timed("check", *arguments)) for _ in range(runs)]
    report(f"{title}, --no-record", [plain for plain, _ in pairs])
    report(f"{title}, recorded", [recorded for _, recorded in pairs])
    elapsed = median(recorded.seconds / plain.seconds for plain, recorded in pairs)
    processor = median(recorded.processor_seconds / plain.processor_seconds for plain, recorded in pairs)
    print(f"  recording adds {elapsed - 1:.0%}, and {processor - 1:.0%} of processor time", flush=True)


def record_days(trail: Path) -> None:
    """A run for each of many days, with that day's 240 tags."""
    from isorules.evaluation.run import Run
    from isorules.evaluation.selection import Request
    from isorules.inputs.database import open_database
    from isorules.inputs.records import read_records
    from isorules.reports.json_report import stored_report
    from isorules.reports.options import Options, Receipt
    from isorules.rulebook.cache import cached_pack
    from isorules.rulebook.recipes import recipe
    from isorules.trail.recording import Recording

    pack, folder = cached_pack(recipe()), trail.with_name("day")
    request = Request(now=2 * 10**15, wanted=pack.wanting(["203.6"]), citations=["203.6"])
    for day in range(RUNS):
        write_tags(folder, 240, per_hour=10, first_hour=day * 24)
        recording = Recording(trail, ["isorules", "check", "day"], None)
        with open_database(threads=1) as database:
            run = Run(pack, read_records([folder], pack, database, recording.keep_input), database, request)
            recording.record(run, stored_report(run, Options(receipt=Receipt(recording.id))), {})


def main() -> None:
    compare("demo day", 9, ROOT / "examples" / "trading-day")
    with TemporaryDirectory() as scratch:
        tags, trail = Path(scratch) / "tags", Path(scratch) / "trail"
        write_tags(tags, TAGS, per_hour=115)
        compare("million tags", 3, tags)
        compare("million tags, summary", 3, tags, "--summary")
        write_tags(tags, TAGS, per_hour=115, with_times=False)
        compare("million tags, no times", 1, tags)
        # In a process of its own, since a child's peak memory starts from its parent's.
        subprocess.run([sys.executable, __file__, str(trail)], check=True)
        for title, arguments in SEARCHES.items():
            measure(f"search {title}", 5, "audit", "search", *arguments, trail=trail)
        for command in ("list", "verify"):
            measure(f"{command} {RUNS:,} runs", 5, "audit", command, trail=trail)


if __name__ == "__main__":
    if len(sys.argv) > 1:
        record_days(Path(sys.argv[1]))
    else:
        main()
