"""A section's folder to the entries of each of its versions, before any formula is checked."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

from ..diagnostics import Faults, Place, refusal
from .entries import Entry, amended
from .schemas import read_valid
from .settings import iso_date, prose, read_date
from .yaml_files import shown_path, yaml_files

_CARRIED_OVER = ("uses", "caveat")


@dataclass(frozen=True)
class WrittenVersion:
    effective: date
    meta: dict[str, Any]
    entries: list[Entry]


@dataclass(frozen=True)
class WrittenSection:
    name: str
    title: str
    other_names: tuple[str, ...]
    later_editions: tuple[date, ...]
    versions: list[WrittenVersion]

    def nearest(self, day: date) -> WrittenVersion:
        """The version in force, or the earliest."""
        return next((one for one in reversed(self.versions) if one.effective <= day), self.versions[0])


def subfolders(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if path.is_dir() and path.name[0] != ".")


def read_section(folder: Path) -> WrittenSection:
    content = read_valid(folder / "section.yaml", "section")
    for path in yaml_files(folder):
        if path.parent == folder and path.name != "section.yaml":
            raise refusal("this file is in no version", Place(shown_path(path)), "move it into a version's folder")
    versions = [WrittenVersion(date.min, {}, [])]
    for path in subfolders(folder):
        effective, before = iso_date(path.name), versions[-1]
        if effective is None:
            hint = "name it by the day on which it took effect, as YYYY-MM-DD"
            raise refusal("this version's folder is not named by a date", Place(shown_path(path)), hint)
        meta = {key: before.meta[key] for key in _CARRIED_OVER if key in before.meta}
        meta |= read_valid(path / "version.yaml", "version")
        versions.append(WrittenVersion(effective, meta, amended(before.entries, path.name, meta, _clauses_in(path))))
    if len(versions) == 1:
        raise refusal("this section has no version", Place(shown_path(folder)), "add a folder named by its date")
    editions = tuple(sorted(map(read_date, content.get("later editions", ()))))
    other_names = tuple(map(str, content.get("also cited as", ())))
    return WrittenSection(str(content["section"]), prose(content["title"]), other_names, editions, versions[1:])


def _clauses_in(folder: Path) -> list[dict[str, Any]]:
    written, faults, files = [], Faults(), yaml_files(folder)
    for path in sorted(folder.glob("[!.]*.*")):
        # A copy kept beside its original is harmless, but a clause file that nobody reads is not.
        misnamed = re.match(r"(.*)\.ya?ml", path.name, re.IGNORECASE)
        if misnamed and not any(path.name.startswith(one.name) for one in files):
            raise refusal("this rule file would not be read", Place(shown_path(path)), f"name it {misnamed[1]}.yaml")
    for path in files:
        if path != folder / "version.yaml":
            with faults.caught():
                written += read_valid(path, "clauses")
    faults.refuse_if_any()
    return written
