"""A folder of YAML files to a checked pack."""

from __future__ import annotations

import re
from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any

from ..diagnostics import Faults, Place, refusal
from ..language.types import Kind
from .citations import in_order
from .clauses import read_clause
from .entries import Entry, amended
from .pack import Pack, Section, Version
from .schemas import read_valid
from .scope import Scope
from .settings import Settings, iso_date, prose, read_settings
from .tables import Table, read_table
from .yaml_files import shown_path, yaml_files

_TABLE_FOLDERS = ("tables", "reference")


def load_pack(folder: Path) -> Pack:
    if not (folder / "pack.yaml").is_file():
        problem = "this folder has no pack.yaml" if folder.is_dir() else "there is no such folder"
        raise refusal(problem, Place(shown_path(folder)), "--rules takes the top folder of a rule pack")
    settings = read_settings(read_valid(folder / "pack.yaml", "pack"))
    faults = Faults()
    tables: dict[str, Table] = {}
    for path in (path for name in _TABLE_FOLDERS for path in yaml_files(folder / name)):
        with faults.caught():
            content = read_valid(path, "table")
            name = content["table"]
            if name in tables:
                raise refusal(f"there is already a table called {name}", name.place(), "choose another name")
            tables[str(name)] = read_table(name, content, settings)
    faults.refuse_if_any()
    sections: dict[str, Section] = {}
    for path in _folders(folder):
        if path.name not in _TABLE_FOLDERS and yaml_files(path):
            with faults.caught():
                section = _section(path, tables, settings, faults)
                if sections.setdefault(section.name, section) is not section:
                    raise refusal(f"another folder also holds section {section.name}", Place(shown_path(path)))
    faults.refuse_if_any()
    if not sections:
        raise refusal("this pack has no sections", Place(shown_path(folder)), "add a folder with a section.yaml")
    return Pack(settings, tables, tuple(sorted(sections.values(), key=lambda one: in_order(one.name))))


def _folders(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if path.is_dir() and path.name[0] != ".")


def _section(folder: Path, tables: Mapping[str, Table], settings: Settings, faults: Faults) -> Section:
    content = read_valid(folder / "section.yaml", "section")
    name = str(content["section"])
    for path in yaml_files(folder):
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
    for path in sorted(folder.glob("[!.]*.*")):
        # A copy kept beside its original is harmless, but a clause file that nobody reads is not.
        misnamed = re.match(r"(.*)\.ya?ml", path.name, re.IGNORECASE)
        if misnamed and not any(path.name.startswith(one.name) for one in yaml_files(folder)):
            raise refusal("this rule file would not be read", Place(shown_path(path)), f"name it {misnamed[1]}.yaml")
    for path in yaml_files(folder):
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
