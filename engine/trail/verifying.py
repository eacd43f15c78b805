"""Checks the chain, the index and every stored file, and changes nothing."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from ..diagnostics import counted
from .chain import Damage, Entry, Json, Link
from .folder import INDEX, Trail
from .source import Source


@dataclass(frozen=True)
class Fault:
    """`entry` is None for what belongs to no entry."""

    entry: int | None
    message: str


@dataclass
class Verification:
    links: list[Link] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    files: int = 0
    faults: list[Fault] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def add(self, faults: Iterable[Fault]) -> None:
        """The earliest entry at fault comes first."""
        self.faults = sorted([*self.faults, *faults], key=lambda one: (one.entry is None, one.entry or 0))


def verify_trail(trail: Trail) -> Verification:
    # The files are read afterwards, so that others can record meanwhile.
    with trail.reading():
        found = verify_chain(trail)
        found.add(Fault(None, f"{INDEX} is damaged: {fault}") for fault in trail.faults_of_sqlite())
        found.add(_end_faults(trail, found.links))
        found.add(_index_faults(trail, found))
        names = trail.files.names()
    archived = {run for entry in found.entries for run in entry.body.get("runs", ())}
    verify_files(trail, found, [entry for entry in found.entries if entry.link.run not in archived])
    named = {trail.files.path(file["sha256"]).name for entry in found.entries for file in entry.files}
    if (strays := names - named) and not found.faults:
        found.notes.append(
            f"No entry names {counted(len(strays), 'file')} in {trail.files.folder}. A recording that is under way or "
            "was stopped leaves such files, but so would cutting off the chain's end."
        )
    if archived:
        found.notes.append(
            f"Not checked here: the files of {counted(len(archived), 'archived run')}. Verify their zips."
        )
    return found


def verify_chain(source: Source) -> Verification:
    found = Verification(source.links())
    held = {link.number: entry for link in found.links if (entry := source.held(link))}
    found.entries = [entry for entry in held.values() if entry.is_whole]
    found.add(_chain_faults(found.links, held, source.origin))
    return found


def _chain_faults(links: Sequence[Link], held: dict[int, Entry], origin: str) -> Iterator[Fault]:
    number, previous = 0, origin
    for link in links:
        entry = held.get(link.number)
        if link.number > number + 1:
            gone = (
                f"entry {number + 1} was"
                if link.number == number + 2
                else f"entries {number + 1} to {link.number - 1} were"
            )
            yield Fault(number + 1, f"{gone} removed")
        if entry and not entry.is_whole:
            written = _written_number(entry)
            moved = written is not None and written != link.number
            how = f"is out of order: it was written as entry {written}" if moved else "was altered"
            yield Fault(link.number, f"{link} {how}")
        elif link.number <= number + 1 and not link.follows(previous):
            # A whole entry vouches for the hash before it, so the fault lies there.
            before = held.get(number)
            if entry is None or number == 0:
                yield Fault(link.number, f"{link} does not follow from what comes before it")
            elif before is None or before.is_whole:
                yield Fault(number, f"entry {number} was rewritten: {link} was recorded after a different one")
        number, previous = link.number, link.hash


def _written_number(entry: Entry) -> object:
    try:
        return entry.body["number"]
    except (ValueError, KeyError, TypeError, RecursionError):
        return None


def _end_faults(trail: Trail, links: Sequence[Link]) -> Iterator[Fault]:
    if trail.origin:
        _, number, last = trail.head()
        held, end = (links[-1].number, links[-1].hash) if links else (0, trail.origin)
        if held < number:
            yield Fault(held + 1, f"entry {held + 1} was removed: the chain ends at {held}, and had reached {number}")
        elif (held, end) != (number, last):
            yield Fault(held, f"entry {held} is not the one that was recorded last")


def _index_faults(trail: Trail, found: Verification) -> Iterator[Fault]:
    """An altered index could hide a result from a search, or a decision from a check."""
    terms = defaultdict(set)
    for kind, term, number in trail.index():
        terms[number].add((kind, term))
    for entry in found.entries:
        if terms.pop(entry.link.number, set()) != entry.terms:
            yield Fault(entry.link.number, f"the index of {entry.link} was altered")
    if terms and not found.faults:
        yield Fault(None, "the index speaks of entries that are not in the chain")


def verify_files(source: Source, found: Verification, entries: Sequence[Entry]) -> None:
    fates: dict[str, str | None] = {}
    faults = []
    for entry in entries:
        for file in entry.files:
            if (place := source.place_of(file)) not in fates:
                fates[place] = _fate(source, file)
            if fates[place]:
                faults.append(Fault(entry.link.number, f"{entry.link}: {fates[place]} ({place})"))
    found.files = len(fates)
    found.add(faults)


def _fate(source: Source, file: Json) -> str | None:
    try:
        source.read(file)
    except Damage as error:
        return error.diagnostics[0].message
    return None
