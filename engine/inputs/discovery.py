"""From the paths that a user gives to the files that are read."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..diagnostics import Faults, Place, nearest, refusal


@dataclass(frozen=True)
class File:
    """`name` is how reports cite the file. It was `asked_for` if the user named it and not just its folder."""

    path: Path
    name: str
    asked_for: bool

    def read(self) -> bytes:
        try:
            return self.path.read_bytes()
        except OSError as error:
            raise refusal(f"cannot read this file: {error.strerror}", Place(self.name)) from None


def find_files(paths: Sequence[Path]) -> list[File]:
    found: dict[Path, File] = {}
    faults = Faults()
    for path in sorted(paths, key=lambda one: (not one.is_dir(), one)):
        with faults.caught():
            if path.is_dir():
                for inner in _walk(path, set()):
                    found[inner.resolve()] = File(inner, inner.relative_to(path).as_posix(), asked_for=False)
            elif path.exists():
                found[path.resolve()] = File(path, path.name, asked_for=True)
            else:
                close = nearest(path.name, [one.name for one in path.parent.glob("*")])
                hint = f"did you mean {path.with_name(close)}?" if close else "give a CSV file, or a folder of them"
                raise refusal("there is no such file or folder", Place(str(path)), hint)
    faults.refuse_if_any()
    uses = Counter(file.name for file in found.values())
    files = [
        one if uses[one.name] == 1 else File(one.path, one.path.as_posix(), one.asked_for) for one in found.values()
    ]
    return sorted(files, key=lambda file: file.name)


def _walk(folder: Path, seen: set[Path]) -> Iterator[Path]:
    """Every file below a folder, apart from hidden ones and Excel's lock files."""
    if folder.resolve() in seen:
        return
    seen.add(folder.resolve())
    try:
        with os.scandir(folder) as entries:
            names = sorted(entry.name for entry in entries if not entry.name.startswith((".", "~$")))
    except OSError as error:
        raise refusal(f"cannot read this folder: {error.strerror}", Place(str(folder))) from None
    for path in (folder / name for name in names):
        if path.is_dir():
            yield from _walk(path, seen)
        elif path.is_file() or not path.exists():
            yield path
