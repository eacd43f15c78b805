"""The DuckDB session of one run, and the only ways in which a value reaches SQL."""

from __future__ import annotations

import json
import re
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from functools import partial
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

import duckdb

from ..language.types import Kind, Type
from ..progress import Progress
from .origins import Origin

VERSION = duckdb.__version__

# What a clause can say of a row. As a type of its own, each takes one byte.
OUTCOMES = ("pass", "fail", "unknown", "review", "pending", "excused", "known")

_BATCH = 10_000
_LOT_BYTES = 1 << 23

T = TypeVar("T")


def sql_type(of: Type) -> str:
    """A number is a whole count of its last decimal place, so that nothing is ever rounded unasked."""
    types = {Kind.TRUTH: "BOOLEAN", Kind.TEXT: "VARCHAR", Kind.CODE: "VARCHAR"}
    return types.get(of.kind, "BIGINT")


def literal(value: str | int | bool) -> str:
    if not isinstance(value, str):
        return f"({value})" if value < 0 else str(value).upper()
    if re.fullmatch(r"[A-Za-z0-9_ .!#/-]*", value):
        return f"'{value}'"
    return f"decode(unhex('{value.encode(errors='replace').hex()}'))"


class Database:
    """Table and column names are made up here, so no name from a rule or a file is ever part of a statement."""

    def __init__(self, connection: duckdb.DuckDBPyConnection, scratch: Path, workers: ThreadPoolExecutor) -> None:
        self._first, self._local, self._workers = connection, threading.local(), workers
        self._serial = count()
        self._tables: set[str] = set()
        self.origins: list[Origin] = []
        self.scratch, self.progress = scratch, Progress()

    @property
    def _connection(self) -> duckdb.DuckDBPyConnection:
        if not hasattr(self._local, "connection"):
            self._local.connection = self._cursor()
        connection: duckdb.DuckDBPyConnection = self._local.connection
        return connection

    def _cursor(self) -> duckdb.DuckDBPyConnection:
        # DuckDB would draw its own progress bar on standard output, in the middle of a report.
        return self._first.cursor().execute("SET enable_progress_bar = false")

    def side_by_side(self, jobs: Sequence[Callable[[], T]]) -> list[T]:
        """DuckDB plans a statement on one core, and for a day's records planning is most of the work."""
        others = {place: self._workers.submit(jobs[place]) for place in reversed(range(1, len(jobs)))}
        try:
            mine = {place: job() for place, job in enumerate(jobs) if place == 0 or others[place].cancel()}
        finally:
            wait([other for other in others.values() if not other.cancel()])
        return [mine[place] if place in mine else others[place].result() for place in range(len(jobs))]

    def create_all(self, selects: Sequence[str]) -> list[str]:
        return self.side_by_side([partial(self.create, select) for select in selects])

    def new_column(self) -> str:
        return f'"c{next(self._serial)}"'

    def new_file(self, origin: Origin) -> int:
        self.origins.append(origin)
        return len(self.origins) - 1

    def source(self, file: int, line: int, column: str = "") -> str:
        return self.origins[file].cite(line, column)

    def new_path(self) -> Path:
        """In the only folder that DuckDB may read."""
        return self.scratch / f"f{next(self._serial)}"

    @staticmethod
    def readable(path: Path) -> str:
        """DuckDB would take some characters in the name of the scratch folder for wildcards."""
        return re.sub(r"[*?[]", r"[\g<0>]", str(path))

    def create(self, select: str, *parameters: object) -> str:
        return self.create_counted(select, *parameters)[0]

    def create_counted(self, select: str, *parameters: object) -> tuple[str, int]:
        name = f"t{next(self._serial)}"
        (count,) = self._connection.execute(f"CREATE TABLE {name} AS {select}", parameters).fetchall()[0]
        self._tables.add(name)
        return name, count

    def create_from(self, rows: Iterable[Sequence[object]], columns: Mapping[str, str]) -> str:
        """Load Python rows many to a statement, since `executemany` runs one for each row."""
        cells = ", ".join(f"cells[{n}]::{kind} AS {name}" for n, (name, kind) in enumerate(columns.items(), 1))
        select = f"""SELECT {cells} FROM (SELECT unnest(from_json(?, '[["VARCHAR"]]')) AS cells)"""
        lots = _in_lots(rows)
        table = self.create(select, next(lots))
        for lot in lots:
            self._connection.execute(f"INSERT INTO {table} {select}", [lot])
        return table

    def append(self, table: str, select: str) -> None:
        self._connection.execute(f"INSERT INTO {table} {select}")

    def copy(self, select: str, path: Path) -> None:
        """Writes rows as tab-separated lines, with nothing quoted or escaped."""
        options = "FORMAT csv, HEADER false, DELIMITER '\t', QUOTE '', ESCAPE '', NEW_LINE '\\n'"
        self._connection.execute(f"COPY ({select}) TO ? ({options})", [str(path)])

    def drop(self, *tables: str) -> None:
        for table in tables:
            self._connection.execute(f"DROP TABLE {table}")
            self._tables.remove(table)

    @property
    def tables(self) -> list[str]:
        return list(self._tables)

    def keep_only(self, tables: Iterable[str]) -> None:
        self.drop(*self._tables.difference(tables))

    def rows(self, select: str) -> list[tuple[Any, ...]]:
        return self._connection.execute(select).fetchall()

    def row(self, select: str) -> tuple[Any, ...]:
        return self.rows(select)[0]

    def stream(self, select: str) -> Iterator[tuple[Any, ...]]:
        """Rows a batch at a time. Other statements may run meanwhile."""
        with self._cursor() as cursor:
            cursor.execute(select)
            while batch := cursor.fetchmany(_BATCH):
                yield from batch


def _in_lots(rows: Iterable[Sequence[object]]) -> Iterator[str]:
    """As JSON. There is always a last lot, which may be empty."""
    lot, size = [], 0
    for row in rows:
        lot.append(json.dumps([cell if cell is None or type(cell) is str else str(cell) for cell in row]))
        if (size := size + len(lot[-1])) > _LOT_BYTES:
            yield f"[{','.join(lot)}]"
            lot, size = [], 0
    yield f"[{','.join(lot)}]"


@contextmanager
def open_database(threads: int | None = None) -> Iterator[Database]:
    with TemporaryDirectory(prefix="isorules-") as scratch:
        offline: dict[str, Any] = {"autoinstall_known_extensions": False, "autoload_known_extensions": False}
        offline |= {"allow_community_extensions": False, "python_enable_replacements": False}
        with duckdb.connect(config={**offline, "temp_directory": str(Path(scratch) / "spill")}) as connection:
            spellings = {scratch, Database.readable(Path(scratch))}
            connection.execute(f"SET allowed_directories = [{', '.join(map(literal, spellings))}]")
            if threads:
                connection.execute(f"SET threads = {threads}")
            connection.execute(f"CREATE TYPE outcome AS ENUM ({', '.join(map(literal, OUTCOMES))})")
            connection.execute("SET enable_external_access = false")
            connection.execute("SET allowed_configs = ['enable_progress_bar']")
            connection.execute("SET lock_configuration = true")
            with ThreadPoolExecutor(max_workers=1) as workers:
                yield Database(connection, Path(scratch), workers)
