"""Writes chosen runs as one zip, and moves old ones out of the trail."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from ..diagnostics import Place, refusal
from ..rulebook.sources import unbundled_files
from ..userdata import replacing
from .chain import FORMAT, Entry, damage, sha256, signed_by
from .files import flush
from .folder import Trail
from .source import Source
from .verifying import verify_chain
from .zips import CHAIN, GUIDE, MANIFEST, entry_path, open_export, within_bounds

_GUIDE = f"""Runs of isorules, exported from an audit trail.

runs/       For each run: its report, the input files, and every verdict and value as tab-separated sheets
rules/      The rule files that the runs used
entries/    Who ran what and when, with the hash of each file above
reviews/    People's decisions on findings
{CHAIN}  The hashes of the whole trail, which tie these entries to a signed checkpoint

"sha256sum -c {MANIFEST}" shows accidental damage. Anyone could write a new manifest, so for more use:

    isorules audit verify THIS.zip --checkpoint CHECKPOINT.json
    isorules audit replay THIS.zip
"""


def export(source: Source, runs: Sequence[Entry], path: Path) -> None:
    """The zip appears only once it is on the disk, and has been read back and verified."""
    if os.path.lexists(path):
        raise refusal("this file already exists", Place(str(path)), "an export never replaces one; choose another name")
    for run in runs:
        source.require_files(run)
    if faults := verify_chain(source).faults:
        raise damage(faults[0].message, source.path)
    with replacing(path) as partial:
        if not within_bounds(_write(source, runs, partial, ZIP_DEFLATED), partial):
            _write(source, runs, partial, ZIP_STORED)
        flush(partial)
        with open_export(partial) as written:
            if faults := written.verified().faults:
                raise refusal(f"the export did not verify: {faults[0].message}", Place(str(path)))
    flush(path.resolve().parent)


def _write(source: Source, runs: Sequence[Entry], path: Path, compression: int) -> int:
    """Gives the size that it unpacks to."""
    manifest = []
    with (
        os.fdopen(
            os.open(path, os.O_WRONLY | os.O_CREAT | os.O_TRUNC | getattr(os, "O_BINARY", 0), 0o600), "wb"
        ) as out,
        ZipFile(out, "w") as archive,
    ):
        for name, content in _members(source, runs):
            archive.writestr(ZipInfo(name), content, compression)
            manifest.append(f"{sha256(content)}  {name}\n")
        archive.writestr(ZipInfo(MANIFEST), "".join(manifest), compression)
        return sum(member.file_size for member in archive.infolist())


def _members(source: Source, runs: Sequence[Entry]) -> Iterator[tuple[str, bytes]]:
    links, names = source.links(), {run.link.run for run in runs}
    chain = {"format": FORMAT, "trail": source.origin, "runs": sorted(names), "links": list(map(asdict, links))}
    yield GUIDE, _GUIDE.encode()
    yield CHAIN, json.dumps(chain, indent=1).encode() + b"\n"
    yield from ((entry_path(link), source.entry(link).text) for link in links if link.run in names)
    for path, file in {file["path"]: file for run in runs for file in run.files}.items():
        if "drafts" in file:
            yield from ((f"{path}/{name}", content) for name, content in unbundled_files(source.read(file)).items())
        else:
            yield path, source.read(file)


def archive(trail: Trail, runs: Sequence[Entry], path: Path, by: str | None) -> None:
    """Exports the runs and says so in the chain. Their entries and reviews stay."""
    export(trail, runs, path)
    with path.open("rb") as file:
        where = {"name": str(path.absolute()), "sha256": hashlib.file_digest(file, "sha256").hexdigest()}
    trail.append("archive", "", {**signed_by(by), "runs": sorted(run.link.run for run in runs), "export": where})


def remove_archived_files(trail: Trail) -> int:
    """Those that only archived runs use. Stopped half-way, it goes on the next time. Gives the bytes freed."""
    freed = 0
    with trail.writing():
        archived, runs = trail.archived(), list(trail.entries("run"))
        live = {file["sha256"] for run in runs if run.link.run not in archived for file in run.files}
        for digest in {file["sha256"] for run in runs for file in run.files} - live:
            if (path := trail.files.path(digest)).exists():
                freed += path.stat().st_size
                path.unlink()
    return freed
