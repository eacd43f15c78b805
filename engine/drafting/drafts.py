"""Starts a draft from a version, and adopts one as a dated version."""

from __future__ import annotations

import os
import shutil
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

from ..bundled import bundled
from ..diagnostics import Diagnostic, Place, Refusal, refusal
from ..rulebook.citations import within
from ..rulebook.entries import MERGED, Entry
from ..rulebook.loading import WrittenPack, read_pack
from ..rulebook.recipes import editions_folder
from ..rulebook.sections import CARRIED_OVER, WrittenSection, WrittenVersion, section_of_draft
from ..rulebook.settings import iso_date
from .meaning import Meaning
from .pairing import paired
from .yaml_text import dumped, entry_text

Files = Mapping[str, Sequence[Mapping[str, Any]]]


def start_draft(section: WrittenSection, base: WrittenVersion, folder: Path) -> None:
    """The draft holds every clause in full, so that a drafter edits the rules as they read."""
    if iso_date(folder.name):
        raise refusal(
            "a draft cannot be named by a date", Place(str(folder)), "give it a name, and adopt it for that date"
        )
    if folder.exists() and not (folder.is_dir() and not any(folder.iterdir())):
        raise refusal("this already exists", Place(str(folder)), "choose another name for the draft")
    # A draft of a draft amends what that one amends.
    inherited = ("based on", "removes", "renumbers") if not iso_date(base.name) else ()
    meta = {"section": section.name, "based on": base.name, "whole": "yes"}
    meta |= {"source": f"A draft that started from {base.name}."}
    meta |= {key: base.meta[key] for key in (*inherited, *CARRIED_OVER) if key in base.meta}
    if not iso_date(meta["based on"]):
        del meta["based on"]
    with _building(folder) as building:
        _write_version(building, meta, _by_file(base.entries, [entry.content for entry in base.entries]), folder)


def adopt_draft(
    written: WrittenPack, draft: Path, day: date, source: str | None, bundled_pack: bool
) -> tuple[Path, list[str]]:
    """The new version's folder, and the later versions that now amend it. Nothing is left if it does not load."""
    section = written.sections[name := section_of_draft(draft, _only_section(written))]
    drafted = written.with_drafts([draft], name)
    version, (checked,) = drafted.sections[name].versions[0], drafted.checked([name]).sections
    folder = (editions_folder() / section.folder.name if bundled_pack else section.folder) / day.isoformat()
    if held := next((one for one in section.versions if one.effective == day), None):
        raise refusal(f"{name} already has a version of {day}", Place(str(held.folder)), "choose another date")
    before = next((one for one in reversed(section.versions) if one.effective < day), None)
    meta: dict[str, Any] = {"source": source or version.meta["source"]}
    meta |= {key: version.meta[key] for key in ("note", *CARRIED_OVER) if key in version.meta}
    whole = bundled_pack or before is None or any(key in before.meta and key not in meta for key in CARRIED_OVER)
    earlier: dict[tuple[str, str], Entry] = {}
    if before:
        old = next(one for one in written.checked([name]).sections[0].versions if one.name == before.name)
        meanings = Meaning(old.tables, written.settings), Meaning(checked.versions[0].tables, written.settings)
        numbers = {a.number: b.number if b else None for a, b in paired(old, checked.versions[0], meanings) if a}
        moves = _moves(numbers)
        meta |= moves or {}
        earlier = {(numbers[one.number] or "", one.part): one for one in before.entries if numbers[one.number]}
        whole |= moves is None or not set(earlier) <= {(one.number, one.part) for one in version.entries}
    contents = [one.content if whole else _patch(earlier.get((one.number, one.part)), one) for one in version.entries]
    with _building(folder) as building:
        _write_version(
            building, {**({"whole": "yes"} if whole else {}), **meta}, _by_file(version.entries, contents), folder
        )
    try:
        read_pack(replace(written.recipe, editions=editions_folder() if bundled_pack else None)).checked()
    except Refusal as error:
        shutil.rmtree(folder)
        raise Refusal(
            Diagnostic(f"the draft was not adopted, since the pack would not load with it from {day}"),
            *error.diagnostics,
        ) from None
    return folder, [one.name for one in section.versions if one.effective > day]


def _only_section(written: WrittenPack) -> str | None:
    return next(iter(written.sections)) if len(written.sections) == 1 else None


def _moves(numbers: Mapping[str, str | None]) -> dict[str, Any] | None:
    """The `removes` and `renumbers` that give these numbers. Both reach what lies below, so None if they cannot."""
    gone = [old for old, new in numbers.items() if new is None]
    if any(new and within(old, one) for old, new in numbers.items() for one in gone):
        return None
    renumbers: dict[str, str] = {}
    for old, new in sorted(numbers.items(), key=lambda item: len(item[0])):
        above = max((one for one in renumbers if within(old, one)), key=len, default=None)
        if new and new != (renumbers[above] + old[len(above) :] if above else old):
            renumbers[old] = new
    removes = [old for old in gone if not any(old != one and within(old, one) for one in gone)]
    return {key: value for key, value in (("removes", removes), ("renumbers", renumbers)) if value}


def _patch(old: Entry | None, new: Entry) -> dict[str, Any]:
    """What must be written to turn one entry into the other: nothing, if they are alike."""
    if old is None:
        return new.content
    patch, without = {}, [key for key in old.content if key not in new.content]
    for key, value in new.content.items():
        before = old.content.get(key)
        if key in MERGED and before:
            without += [f"{key}.{name}" for name in before if name not in value]
            if changed := {name: its for name, its in value.items() if its != before.get(name)}:
                patch[key] = changed
        elif value != before and key != "clause":
            patch[key] = value
    heading = {key: value for key, value in new.content.items() if key in ("clause", "part")}
    return {**heading, **({"without": without} if without else {}), **patch} if patch or without else {}


def _by_file(entries: Sequence[Entry], contents: Sequence[Mapping[str, Any]]) -> Files:
    files = defaultdict(list)
    for entry, content in zip(entries, contents, strict=True):
        if content:
            written = entry.content["clause"]
            # A clause that a version renumbered still has its old number in its own file.
            numbered = (
                content
                if written == entry.number
                else {"clause": entry.number, **{key: value for key, value in content.items() if key != "clause"}}
            )
            files[Path(written.document.name).name].append(numbered)
    return files


def _write_version(folder: Path, meta: Mapping[str, Any], files: Files, destination: Path) -> None:
    lines = [line for key, value in meta.items() for line in dumped(key, value)]
    texts = {"version.yaml": ("version", "\n".join(lines) + "\n")}
    texts |= {name: ("clauses", "\n".join(map(entry_text, contents))) for name, contents in files.items()}
    for name, (schema, text) in texts.items():
        header = f"# yaml-language-server: $schema={_link(bundled('schemas') / f'{schema}.schema.json', destination)}\n"
        (folder / name).write_text(header + text, encoding="utf-8", newline="\n")


def _link(schema: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(schema, folder.resolve())).as_posix()
    except ValueError:
        return schema.as_uri()


@contextmanager
def _building(folder: Path) -> Iterator[Path]:
    """A hidden folder, which takes this one's place once it is whole."""
    building = folder.with_name(f".{folder.name}.{os.getpid()}.partial")
    try:
        building.mkdir(parents=True)
        yield building
        if folder.is_dir():
            folder.rmdir()
        building.rename(folder)
    except OSError as error:
        raise refusal(f"cannot write this folder: {error.strerror}", Place(str(folder))) from None
    finally:
        shutil.rmtree(building, ignore_errors=True)
