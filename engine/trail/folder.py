"""A trail in its folder: the chain and its index in SQLite, and the stored files beside them."""

from __future__ import annotations

import os
import secrets
import sqlite3
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, closing, contextmanager
from dataclasses import astuple
from pathlib import Path
from typing import Any

from ..diagnostics import Place, refusal
from ..userdata import data_folder
from .chain import FORMAT, Entry, Json, Link, damage, entry_after, refuse_if_newer
from .files import Files, Packed, flush
from .source import Source

INDEX = "index.sqlite"
_WAIT_SECONDS = 120
_TABLES = (
    "CREATE TABLE trail (origin TEXT NOT NULL, entries INTEGER NOT NULL, hash TEXT NOT NULL)",
    "CREATE TABLE entries (number INTEGER PRIMARY KEY, kind TEXT NOT NULL, run TEXT NOT NULL, digest TEXT NOT NULL, "
    "hash TEXT NOT NULL, body TEXT NOT NULL)",
    "CREATE TABLE terms (kind TEXT NOT NULL, term TEXT NOT NULL, entry INTEGER NOT NULL, "
    "PRIMARY KEY (kind, term, entry)) WITHOUT ROWID",
)
# These mean that the trail cannot be used now. Any other error of SQLite's means that it is not as we wrote it.
_PASSING = ("BUSY", "LOCKED", "FULL", "READONLY", "CANTOPEN", "IOERR", "PERM", "NOMEM", "INTERRUPT")


def trail_folder() -> Path:
    return Path(os.environ.get("ISORULES_TRAIL") or data_folder() / "trail").absolute()


def has_trail(folder: Path) -> bool:
    return os.path.lexists(folder / INDEX) or os.path.lexists(folder / "files")


@contextmanager
def open_trail(folder: Path, create: bool = False) -> Iterator[Trail]:
    try:
        if create and not has_trail(folder):
            _make(folder)
        if not has_trail(folder):
            raise refusal("there is no audit trail here", Place(str(folder)), '"isorules check" starts one')
        if not (folder / INDEX).is_file():
            raise damage(f"{INDEX} was removed", folder)
        address = f"{(folder / INDEX).absolute().as_uri()}?mode=rw"
        with closing(sqlite3.connect(address, _WAIT_SECONDS, isolation_level=None, uri=True)) as connection:
            yield Trail(folder, connection, create)
    except sqlite3.Error as error:
        if any(word in getattr(error, "sqlite_errorname", "") for word in _PASSING):
            raise refusal(f"cannot use the audit trail: {error}", Place(str(folder))) from None
        raise damage(f"{INDEX} is damaged: {error}", folder) from None


def _make(folder: Path) -> None:
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    # A folder that was made read-only stays so, and one that holds other things is not ours to close.
    if not any(folder.iterdir()):
        folder.chmod(folder.stat().st_mode & 0o700)
    os.close(os.open(folder / INDEX, os.O_WRONLY | os.O_CREAT, 0o600))


class Trail(Source):
    def __init__(self, folder: Path, connection: sqlite3.Connection, create: bool) -> None:
        self.path, self.files, self._connection = folder, Files(folder / "files"), connection
        connection.text_factory = lambda text: text.decode(errors="replace")
        connection.execute("PRAGMA synchronous = EXTRA")
        if self._format() == 0:
            self._start(create)
        refuse_if_newer(self._format(), folder)
        self.origin = self.head()[0] if self._format() else ""

    def _format(self) -> int:
        return int(self._rows("PRAGMA user_version")[0][0])

    def _start(self, create: bool) -> None:
        """An index with nothing in it is what a first run leaves if it is stopped at once."""
        with self.writing() if create else self.reading():
            if self._format() == 0 and (self.files.names() or self._rows("SELECT 1 FROM sqlite_master")):
                raise damage(f"{INDEX} was emptied or replaced", self.path)
            if self._format() == 0 and create:
                for statement in (*_TABLES, f"PRAGMA user_version = {FORMAT}"):
                    self._connection.execute(statement)
                self._connection.execute("INSERT INTO trail VALUES (?1, 0, ?1)", [secrets.token_hex(16)])

    def _rows(self, query: str, *parameters: object) -> list[Any]:
        return self._connection.execute(query, parameters).fetchall()

    @contextmanager
    def _transaction(self, mode: str) -> Iterator[None]:
        self._connection.execute(f"BEGIN {mode}")
        try:
            yield
            self._connection.execute("COMMIT")
        finally:
            if self._connection.in_transaction:
                self._connection.execute("ROLLBACK")

    def writing(self) -> AbstractContextManager[None]:
        """One process at a time. The stored files are added and removed only under this lock, too."""
        return self._transaction("IMMEDIATE")

    def reading(self) -> AbstractContextManager[None]:
        """A steady view, for which writers wait."""
        return self._transaction("DEFERRED")

    def head(self) -> tuple[str, int, str]:
        """The origin, and the number and hash of the last entry."""
        rows = self._rows("SELECT origin, entries, hash FROM trail")
        if len(rows) != 1 or tuple(map(type, rows[0])) != (str, int, str):
            raise damage("the record of the chain's start and end was altered", self.path)
        origin, number, last = rows[0]
        return origin, number, last

    def links(self) -> list[Link]:
        query = "SELECT number, kind || '', run || '', digest || '', hash || '' FROM entries ORDER BY number"
        return [Link(*row) for row in self._rows(query)] if self.origin else []

    def held(self, link: Link) -> Entry | None:
        rows = self._rows("SELECT CAST(body AS BLOB) FROM entries WHERE number = ?", link.number)
        return Entry(link, rows[0][0] if rows and rows[0][0] else b"")

    def having(self, kinds: Collection[str], wanted: Callable[[str], bool]) -> set[int]:
        found: set[int] = set()
        for kind in kinds if self.origin else ():
            terms = [term for (term,) in self._rows("SELECT DISTINCT term FROM terms WHERE kind = ?", kind)]
            for term in (term for term in terms if wanted(str(term))):
                found.update(
                    one for (one,) in self._rows("SELECT entry FROM terms WHERE kind = ? AND term = ?", kind, term)
                )
        return found

    def index(self) -> list[tuple[str, str, int]]:
        return self._rows("SELECT kind, term, entry FROM terms") if self.origin else []

    def faults_of_sqlite(self) -> list[str]:
        return [str(fault) for (fault,) in self._rows("PRAGMA integrity_check(3)") if fault != "ok"]

    def place_of(self, file: Json) -> str:
        return self.files.path(file["sha256"]).relative_to(self.path).as_posix()

    def content(self, file: Json) -> bytes:
        return self.files.content(file["sha256"], file["size"], file["path"])

    def archived(self) -> dict[str, Entry]:
        entries = self.entries("archive", self.having(["archived"], lambda _: True))
        return {run: entry for entry in entries for run in entry.body["runs"]}

    def append(self, kind: str, run: str, content: Mapping[str, Any], files: Iterable[Packed] = ()) -> Entry:
        with self.writing():
            _, number, previous = self.head()
            last = self._rows("SELECT number, hash FROM entries ORDER BY number DESC LIMIT 1")
            if (last[0] if last else (0, self.origin)) != (number, previous):
                raise damage("the end of the chain was altered", self.path)
            entry = entry_after(number, previous, kind, run, content)
            for file in files:
                self.files.keep(file)
            if self.files.folder.is_dir():
                flush(self.files.folder)
            link, execute = entry.link, self._connection.execute
            execute("INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?)", [*astuple(link), entry.text.decode()])
            self._connection.executemany(
                "INSERT INTO terms VALUES (?, ?, ?)", [(*one, link.number) for one in entry.terms]
            )
            execute("UPDATE trail SET entries = ?, hash = ?", [link.number, link.hash])
        return entry
