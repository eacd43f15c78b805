"""A CSV file to rows of text, with every line accounted for."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass

import duckdb

from ..diagnostics import Place, counted, refusal
from .database import Database, literal
from .discovery import File

_MAX_TITLE_LINES = 50
_OTHER_SEPARATORS = {b";": "semicolons", b"\t": "tabs", b"|": "bars"}
_QUOTED = re.compile(rb'"[^"]*"')


class NotATable(Exception):
    """The file is not one that we can use."""

    def __init__(self, reason: str, hint: str = "") -> None:
        super().__init__(reason, hint)
        self.reason, self.hint = reason, hint


@dataclass(frozen=True)
class CsvFile:
    """`body` is what follows the header, with plain line ends."""

    name: str
    header: tuple[str, ...]
    body: bytes
    body_line: int

    @property
    def lines(self) -> int:
        return self.body_line - 1 + self.body.count(b"\n") + (bool(self.body) and not self.body.endswith(b"\n"))


def open_csv(file: File, data: bytes) -> CsvFile:
    """The header is the first line with two filled cells. Lines above it are titles."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        try:
            data = data.decode("utf-16").encode()
        except UnicodeDecodeError:
            raise refusal("this UTF-16 file is damaged or cut off", Place(file.name), "save it again") from None
    if b"\0" in data[:4096]:
        raise NotATable("it is not a text file in UTF-8", 'save it as "CSV UTF-8"')
    data = data.removeprefix(codecs.BOM_UTF8).replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if not data or data.isspace():
        raise NotATable("it is empty", "a table with no rows still needs its header line")
    stream = io.BytesIO(data)
    reader = csv.reader((line.decode(errors="replace") for line in stream), skipinitialspace=True)
    try:
        for cells in reader:
            if sum(bool(cell.strip()) for cell in cells) > 1:
                return CsvFile(file.name, tuple(map(str.strip, cells)), data[stream.tell() :], reader.line_num + 1)
            if cells and reader.line_num <= 3:
                _check_separator(cells[0].encode())
            if reader.line_num > _MAX_TITLE_LINES:
                break
    except csv.Error:
        pass
    raise NotATable("it has no header line of names separated by commas", "save it as CSV with commas")


def possible_headers(file: File) -> Iterator[CsvFile]:
    """Each of a file's first lines as a header, split at any common separator."""
    with file.path.open("rb") as stream:
        lines = stream.read(1 << 16).replace(b"\0", b"").decode("ascii", errors="ignore").splitlines()
    for number, line in enumerate(lines[:_MAX_TITLE_LINES], 1):
        yield CsvFile(file.name, tuple(cell.strip(' "') for cell in re.split(r"[,;|\t]", line)), b"", number + 1)


def _check_separator(line: bytes) -> None:
    for separator, words in _OTHER_SEPARATORS.items():
        if len([cell for cell in line.split(separator) if cell.strip()]) > 1:
            raise NotATable(f"its cells are separated by {words}", "save it as CSV with commas")


def load_rows(file: CsvFile, database: Database) -> str:
    """A query for the file's rows: `line`, and the cells as x0, x1 and so on."""
    _check_encoding(file)
    names = [f"x{index}" for index in range(len(file.header))]
    if table := _load_directly(file, names, database):
        rows = f"(SELECT rowid + {file.body_line} AS line, * FROM {table})"
    else:
        rows = database.create_from(_records(file), {"line": "BIGINT", **dict.fromkeys(names, "VARCHAR")})
    filled = " OR ".join(f"trim({name}) <> ''" for name in names)
    # Files that were joined end to end repeat their header.
    differs = " OR ".join(
        f"trim(coalesce({name}, '')) <> {literal(cell)}" for name, cell in zip(names, file.header, strict=True)
    )
    return f"(FROM {rows} WHERE ({filled}) AND ({differs}))"


def _check_encoding(file: CsvFile) -> None:
    try:
        if not file.body.isascii():
            file.body.decode()
    except UnicodeDecodeError as error:
        place = Place(file.name, file.body_line + file.body.count(b"\n", 0, error.start))
        raise refusal("this line is not in UTF-8", place, 'save the file as "CSV UTF-8"') from None


def _load_directly(file: CsvFile, names: list[str], database: Database) -> str | None:
    """Let DuckDB read a file in which each line is one whole row, and confirm that it was."""
    body = file.body.rstrip(b"\n")
    lines = body.count(b"\n") + 1
    # DuckDB forgives a surplus empty cell, which is what an unquoted "1,234" before a blank last cell looks like.
    if not body or (_QUOTED.sub(b"", body) if b'"' in body else body).count(b",") != lines * (len(names) - 1):
        return None
    # A copy under our own name, since DuckDB would read * and ? in a path as wildcards.
    copy = database.scratch / "input.csv"
    copy.write_bytes(body)
    columns = ", ".join(f"{name}: 'VARCHAR'" for name in names)
    options = "auto_detect = false, header = false, delim = ',', quote = '\"', escape = '\"', strict_mode = true"
    try:
        table = database.create(f"FROM read_csv(?, {options}, columns = {{{columns}}})", str(copy))
    except duckdb.InvalidInputException:
        return None
    finally:
        copy.unlink()
    return table if database.row(f"SELECT count(*) FROM {table}")[0] == lines else None


def _records(file: CsvFile) -> Iterator[list[object]]:
    reader = csv.reader(io.StringIO(file.body.decode(), newline="\n"), strict=True, skipinitialspace=True)
    line = file.body_line
    try:
        for cells in reader:
            if any(cell.strip(" ") for cell in cells):
                if len(cells) != len(file.header):
                    message = f"this row has {counted(len(cells), 'cell')}, but the header has {len(file.header)}"
                    hint = "is the row cut off, or is it not a record?"
                    if len(cells) > len(file.header):
                        hint = "a cell that holds a comma needs double quotes round it"
                    raise refusal(message, Place(file.name, line), hint)
                if any("\n" in cell and cell.count(",") >= len(cells) - 1 for cell in cells):
                    message = "a quoted cell that starts in this row runs on over what looks like another row"
                    raise refusal(message, Place(file.name, line), "look for a stray double quote")
                yield [line, *cells]
            line = file.body_line + reader.line_num
    except csv.Error as error:
        hint = "look for a double quote that is not closed, or that has text after it"
        raise refusal(f"this row is not valid CSV: {error}", Place(file.name, line), hint) from None
