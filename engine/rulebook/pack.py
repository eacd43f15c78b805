"""A whole rule pack, loaded and checked."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any

from ..bundled import bundled
from ..diagnostics import Faults, Place, refusal, suggestion
from ..language.terms import Named, Term, reachable
from ..language.types import Kind
from .citations import in_order, within
from .clauses import Clause, read_clause
from .entries import Entry, amended
from .schemas import read_valid, shown_path
from .scope import Scope
from .settings import Settings, iso_date, prose, read_settings
from .tables import Table, read_table

_TABLE_FOLDERS = ("tables", "reference")


@dataclass(frozen=True, eq=False)
class Version:
    """`participants` holds, by table, the formula for whose record a row is."""

    effective: date
    source: str
    note: str
    clauses: tuple[Clause, ...]
    tables: Mapping[str, Table]
    participants: Mapping[str, Term]

    @cached_property
    def name(self) -> str:
        return self.effective.isoformat()

    def resting_on(self, clause: Clause, *terms: Term) -> list[Clause]:
        """A clause, with those whose definitions these terms use."""
        used = {term.definition for term in reachable(*terms) if isinstance(term, Named)}
        return [one for one in self.clauses if one is clause or used.intersection(one.definitions)]


@dataclass(frozen=True, eq=False)
class Section:
    name: str
    title: str
    versions: tuple[Version, ...]

    def in_force(self, day: date) -> Version | None:
        return next((version for version in reversed(self.versions) if version.effective <= day), None)


@dataclass(frozen=True, eq=False)
class Pack:
    settings: Settings
    tables: Mapping[str, Table]
    sections: tuple[Section, ...]

    @property
    def record_tables(self) -> dict[str, Table]:
        return {name: table for name, table in self.tables.items() if table.holds_records}

    def find(self, citation: str) -> tuple[Section, str]:
        """The section and clause number of "SECTION" or "SECTION CLAUSE". The number is empty for a whole section."""
        citation = prose(citation)
        for section in sorted(self.sections, key=lambda one: -len(one.name)):
            if f"{citation} ".casefold().startswith(f"{section.name} ".casefold()):
                number = citation[len(section.name) :].replace(" ", "")
                numbers = {clause.entry.number for version in section.versions for clause in version.clauses}
                if any(within(held, number) or within(number, held) for held in numbers):
                    return section, number
                raise refusal(f"{section.name} has no clause {number}", hint=suggestion(number, numbers, "clauses"))
        names = ", ".join(section.name for section in self.sections)
        raise refusal(f'the rule pack has no section "{citation}"', hint=f"its sections are {names}")


def load_pack(folder: Path | None = None) -> Pack:
    # Checking and compiling follow chains of definitions by recursion. Scope and parser bound their depth.
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 30_000))
    folder = bundled("rules") if folder is None else folder
    if not (folder / "pack.yaml").is_file():
        problem = "this folder has no pack.yaml" if folder.is_dir() else "there is no such folder"
        raise refusal(problem, Place(shown_path(folder)), "--rules takes the top folder of a rule pack")
    settings = read_settings(read_valid(folder / "pack.yaml", "pack"))
    faults = Faults()
    tables: dict[str, Table] = {}
    for path in (path for name in _TABLE_FOLDERS for path in _yaml_files(folder / name)):
        with faults.caught():
            content = read_valid(path, "table")
            name = content["table"]
            if name in tables:
                raise refusal(f"there is already a table called {name}", name.place(), "choose another name")
            tables[str(name)] = read_table(name, content, settings)
    faults.refuse_if_any()
    sections: dict[str, Section] = {}
    for path in _folders(folder):
        if path.name not in _TABLE_FOLDERS and _yaml_files(path):
            with faults.caught():
                section = _section(path, tables, settings, faults)
                if sections.setdefault(section.name, section) is not section:
                    raise refusal(f"another folder also holds section {section.name}", Place(shown_path(path)))
    faults.refuse_if_any()
    if not sections:
        raise refusal("this pack has no sections", Place(shown_path(folder)), "add a folder with a section.yaml")
    return Pack(settings, tables, tuple(sorted(sections.values(), key=lambda one: in_order(one.name))))


def _yaml_files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.suffix in (".yaml", ".yml") and path.name[0] != ".")


def _folders(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if path.is_dir() and path.name[0] != ".")


def _section(folder: Path, tables: Mapping[str, Table], settings: Settings, faults: Faults) -> Section:
    content = read_valid(folder / "section.yaml", "section")
    name = str(content["section"])
    for path in _yaml_files(folder):
        if path.parent == folder and path.name != "section.yaml":
            raise refusal("this file is in no version", Place(shown_path(path)), "move it into a version's folder")
    versions = []
    entries: list[Entry] = []
    for path in _folders(folder):
        effective = iso_date(path.name)
        if effective is None:
            hint = "name it by the day on which it took effect, as YYYY-MM-DD"
            raise refusal("this version's folder is not named by a date", Place(shown_path(path)), hint)
        meta = read_valid(path / "version.yaml", "version")
        entries = amended(entries, path.name, meta, _written_clauses(path))
        scope = Scope(name, entries, tables, settings, faults)
        versions.append(_version(effective, meta, entries, scope, faults))
    if not versions:
        raise refusal("this section has no version", Place(shown_path(folder)), "add a folder named by its date")
    return Section(name, prose(content["title"]), tuple(versions))


def _written_clauses(folder: Path) -> list[dict[str, Any]]:
    written, faults = [], Faults()
    for path in _yaml_files(folder):
        if path != folder / "version.yaml":
            with faults.caught():
                written += read_valid(path, "clauses")
    faults.refuse_if_any()
    return written


def _version(effective: date, meta: dict[str, Any], entries: list[Entry], scope: Scope, faults: Faults) -> Version:
    clauses, tables, participants = [], {}, {}
    for entry in entries:
        with faults.caught():
            clauses.append(read_clause(entry, scope))
    for name in scope.table_names():
        with faults.caught():
            table = tables[str(name)] = scope.table(name)
            if table.participant:
                participants[table.name] = scope.formula(table.participant, name, [Kind.TEXT, Kind.CODE])
    return Version(effective, prose(meta["source"]), prose(meta.get("note", "")), tuple(clauses), tables, participants)
