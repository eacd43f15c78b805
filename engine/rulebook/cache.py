"""Keeps checked packs in the user's cache folder, since checking one takes longer than judging a day of records."""

from __future__ import annotations

import hashlib
import os
import pickle
import sys
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from platformdirs import user_cache_path

from ..bundled import bundled
from ..clock import ZONE_DATA_VERSION
from .pack import Pack
from .yaml_files import shown_path, yaml_files

MAX_KEPT = 16


def cached_pack(folder: Path | None = None, assigned: Mapping[str, str] | None = None) -> Pack:
    """The pack in a folder, or the bundled one. A cache that cannot be used costs time, and nothing else."""
    # Checking and compiling follow chains of definitions by recursion. The scope and the parser bound their depth.
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 30_000))
    folder = bundled("rules") if folder is None else folder
    assigned = dict(sorted((assigned or {}).items()))
    path = _cache_file(folder, assigned)
    if path and (pack := _read(path)):
        return pack
    from .loading import load_pack

    pack = load_pack(folder, assigned)
    if path and path == _cache_file(folder, assigned):
        with suppress(OSError):
            _write(pack, path)
    return pack


def _cache_file(folder: Path, assigned: Mapping[str, str]) -> Path | None:
    """Named by everything that the pack is made from: its files, the schemas and the code that reads them."""
    chosen = os.environ.get("ISORULES_CACHE")
    if chosen == "" or not (folder / "pack.yaml").is_file():
        return None
    engine = Path(__file__).parent.parent
    code = [path for part in (".", "language", "rulebook") for path in (engine / part).glob("*.*") if path.is_file()]
    digest = hashlib.sha256(repr((__name__, sys.version, ZONE_DATA_VERSION, shown_path(folder), assigned)).encode())
    try:
        folders = sorted(folder.glob("*/*"))
        # A folder that is a link is followed when the pack is loaded, but not by a search from above it.
        rules = {path for top in (folder, *folder.iterdir(), *folders) if top.is_dir() for path in yaml_files(top)}
        digest.update(repr([folders, sorted(folder.glob("*/*/*"))]).encode())
        for path in sorted({*rules, *code, *bundled("schemas").glob("*.json")}):
            digest.update(repr(path).encode() + hashlib.sha256(path.read_bytes()).digest())
    except OSError:
        return None
    return (Path(chosen) if chosen else user_cache_path("isorules")) / f"{digest.hexdigest()}.pack"


def _read(path: Path) -> Pack | None:
    with suppress(Exception), path.open("rb") as file:
        # Unpickling runs code, so only the user's own file will do.
        status = os.fstat(file.fileno())
        if not hasattr(os, "getuid") or (status.st_uid == os.getuid() and not status.st_mode & 0o022):
            checksum, content = file.read(32), file.read()
            pack = pickle.loads(content) if hashlib.sha256(content).digest() == checksum else None
            return pack if isinstance(pack, Pack) else None
    return None


def _write(pack: Pack, path: Path) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    content, partial = pickle.dumps(pack), path.with_suffix(f".{os.getpid()}.pack")
    partial.touch(mode=0o600)
    partial.write_bytes(hashlib.sha256(content).digest() + content)
    partial.replace(path)
    for old in sorted(path.parent.glob("?" * 64 + "*.pack"), key=lambda one: -one.stat().st_mtime)[MAX_KEPT:]:
        old.unlink()
