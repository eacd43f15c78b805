"""What every part of the benchmark is given, and what it gives back."""

from __future__ import annotations

import hashlib
import inspect
import shutil
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import generating

DEMO = Path(__file__).parent.parent / "examples" / "trading-day"
COUNTS_ALONE = ("--summary", "--no-record", "--format", "json")


@dataclass(frozen=True)
class Setting:
    scale: float
    runs: int
    data: Path
    peers: Path

    def scaled(self, full: int) -> int:
        return max(round(full * self.scale), 1)

    def made(self, write: Callable[..., None], *sizes: int) -> Path:
        """The folder that a generator fills. It is used again for as long as the generator's code is the same."""
        code = "".join(inspect.getsource(inspect.getmodule(one) or one) for one in (write, generating.write_table))
        name = [write.__name__.removeprefix("write_"), *map(str, sizes), hashlib.sha256(code.encode()).hexdigest()[:8]]
        folder = self.data / "-".join(name)
        if not folder.exists():
            partial = folder.with_suffix(".partial")
            shutil.rmtree(partial, ignore_errors=True)
            partial.mkdir(parents=True)
            write(partial, *sizes)
            partial.rename(folder)
        return folder


@dataclass(frozen=True)
class Result:
    """`is_met` is None for a contender that was skipped."""

    work: str
    figure: str
    target: str
    is_met: bool | None
    megabytes: float | None = None


def at_most(work: str, figure: float, limit: float, unit: str, megabytes: float | None = None) -> Result:
    places = 0 if limit >= 50 else 2
    return Result(work, f"{figure:,.{places}f}{unit}", f"at most {limit:,}{unit}", figure <= limit, megabytes)
