"""Times whole processes. Peak memory and processor time need Linux or macOS."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory


@dataclass(frozen=True)
class Timing:
    seconds: float
    processor_seconds: float
    megabytes: float


def timed(*arguments: object, trail: Path | None = None) -> Timing:
    """Unless a trail is given, the process has a new one, so that it must store every file."""
    with TemporaryDirectory() as scratch:
        command = [sys.executable, "-m", "isorules", *map(str, arguments)]
        environment = {**os.environ, "ISORULES_TRAIL": str(trail or scratch)}
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1, 3):
        sys.exit(f"{' '.join(command)}: exit status {process.returncode}")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    return Timing(seconds, usage.ru_utime + usage.ru_stime, megabytes)


def report(title: str, timings: Sequence[Timing]) -> None:
    seconds = [one.seconds for one in timings]
    print(
        f"{title:<38} median {median(seconds):6.2f} s ({min(seconds):.2f} to {max(seconds):.2f}, {len(seconds)} runs), "
        f"processor {median(one.processor_seconds for one in timings):.2f} s, "
        f"peak {max(one.megabytes for one in timings):,.0f} MB",
        flush=True,
    )


def measure(title: str, runs: int, *arguments: object, trail: Path | None = None) -> None:
    report(title, [timed(*arguments, trail=trail) for _ in range(runs)])
