"""Times a day's check and a year's: `make bench`."""

from __future__ import annotations

import json
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from records import write_records
from timing import measure

ROOT = Path(__file__).parent.parent
TAGS = 100_000


def main() -> None:
    print(f"{os.cpu_count()} cores, Python {sys.version.split()[0]}")
    measure("--help", 9, "--help")
    with TemporaryDirectory() as scratch:
        for title, cache in (("demo day, rules not cached", ""), ("demo day", str(Path(scratch) / "cache"))):
            os.environ["ISORULES_CACHE"] = cache
            measure(title, 9, "check", ROOT / "examples" / "trading-day")
        records, report = Path(scratch) / "year", Path(scratch) / "report.json"
        records.mkdir()
        # In a process of its own, since a child's peak memory starts from its parent's.
        subprocess.run([sys.executable, __file__, str(records)], check=True)
        measure("year, terminal report", 3, "check", records)
        measure("year, JSON report", 3, "check", records, "--output", report)
        result = json.loads(report.read_text(encoding="utf-8"))
    rows = sum(file["rows"] for file in result["inputs"])
    print(f"the year: {TAGS:,} tags, {rows:,} rows, {len(result['values']):,} values")
    print(f"its verdicts: {result['summary']}")


if __name__ == "__main__":
    if len(sys.argv) > 1:
        write_records(Path(sys.argv[1]), days=365, tags=TAGS)
    else:
        main()
