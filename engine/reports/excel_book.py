"""A workbook that is written a row at a time, within Excel's limits."""

from __future__ import annotations

import re
import shutil
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from itertools import count
from typing import Any, BinaryIO, NamedTuple
from zipfile import ZipFile

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from ..inputs.database import Database
from ..inputs.origins import letters
from ..inputs.own_reports import TITLE, UNTOUCHED

# Excel's own limits. It counts characters in units of UTF-16.
MAX_ROWS = 1 << 20
_CELL_UNITS = 32_767
_NAME_UNITS = 31
_DIGITS = 15
_PLACES = 30
_MAX_HEIGHT = 409
# Excel fits a row to its text, but LibreOffice may not. Heights stay in memory, so only the first rows are given one.
_FITTED_ROWS = 20_000

_EPOCH = datetime(1899, 12, 30)
# Excel believes in 29 February 1900, and so differs from other programs on the days before it.
_FIRST_SAFE_DAY = datetime(1900, 3, 1)
_COLOURS = {
    "fail": ("#9C0006", "#FFD9DC"),
    "unknown": ("#6B4A00", "#FFEEB5"),
    "review": ("#5B2182", "#EBDDF7"),
    "pending": ("#0B5563", "#D8F0F4"),
    "excused": ("#1F3F8F", "#DFE7FA"),
    "pass": ("#1E5C2B", "#E0F2E2"),
}
_LOOKS: dict[str, Mapping[str, object]] = {
    "": {},
    "wrapped": {"text_wrap": True},
    "bold": {"bold": True, "text_wrap": True},
    "title": {"bold": True, "font_size": 16},
    "header": {"bold": True, "bg_color": "#D9E5F3", "bottom": 1},
    "right header": {"bold": True, "bg_color": "#D9E5F3", "bottom": 1, "align": "right", "indent": 1},
    "own header": {"bold": True, "bg_color": "#F2F2F2", "bottom": 1},
    **{name: {"bold": True, "font_color": ink, "bg_color": paper} for name, (ink, paper) in _COLOURS.items()},
    # The border, whole or dashed, tells a marked cell without its colour.
    **{
        f"marked {name}": {"bold": True, "font_color": ink, "bg_color": paper, "border": 8 if name == "unknown" else 2}
        for name, (ink, paper) in _COLOURS.items()
    },
}


class Cell(NamedTuple):
    """`shown` is a number format. Text is never read as a formula, a link or a number."""

    content: str | float
    look: str = ""
    shown: str = ""


Row = Sequence[Cell | str | None]


@dataclass(frozen=True)
class Heading:
    """`cells` is the look of the bare text below it."""

    name: str
    width: int
    cells: str = ""
    look: str = "header"


def _lines(cell: Cell | str | None, heading: Heading) -> int:
    if not (isinstance(cell, str) and _LOOKS[heading.cells].get("text_wrap")):
        return 1
    return sum(1 + (len(line) + 4 * (len(line) > heading.width)) // (heading.width + 1) for line in cell.split("\n"))


def fits(decimal: str) -> bool:
    """Whether Excel can hold this number exactly."""
    return len(decimal.replace(".", "").strip("-0")) <= _DIGITS and len(decimal) <= _PLACES


def number(decimal: str, grouped: bool = False) -> Cell:
    """Shown to as many places as it is written with."""
    places = min(len(decimal.partition(".")[2]), _PLACES)
    return Cell(float(decimal), "", ("#,##0" if grouped else "0") + f".{'0' * places}" * bool(places))


def moment(wall: datetime, shown: str) -> Cell | None:
    """None if Excel cannot hold it."""
    if wall < _FIRST_SAFE_DAY or wall.microsecond % 1000:
        return None
    return Cell((wall - _EPOCH).total_seconds() / 86_400, "", shown)


class Book:
    def __init__(self, workbook: Any) -> None:
        self._workbook, self._names = workbook, {"history"}
        self._format = cache(self._new_format)

    def sheet(self, name: str, widths: Iterable[int]) -> Any:
        sheet = self._workbook.add_worksheet(self._free_name(name))
        for position, width in enumerate(widths):
            sheet.set_column(position, position, width)
        sheet.set_landscape()
        sheet.set_margins(0.4, 0.4, 0.5, 0.7)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&L&A&RPage &P of &N")
        return sheet

    def write(self, sheet: Any, row: int, cells: Row, headings: Sequence[Heading]) -> None:
        if row < _FITTED_ROWS and (lines := max(map(_lines, cells, headings))) > 1:
            sheet.set_row(row, min(1 + 15 * lines, _MAX_HEIGHT))
        for position, cell in enumerate(cells):
            if not cell:
                continue
            content, look, shown = (cell, headings[position].cells, "") if isinstance(cell, str) else cell
            if not isinstance(content, str):
                sheet.write_number(row, position, content, self._format(look, shown))
            elif content:
                sheet.write_string(row, position, _holdable(content), self._format(look, ""))
            else:
                sheet.write_blank(row, position, None, self._format(look, ""))

    def table(
        self, name: str, headings: Sequence[Heading], rows: Iterable[Row], printed: int = 0, frozen: int = 0
    ) -> list[str]:
        """Goes on in another sheet when one is full, and gives their names. Only `printed` columns are printed."""
        names, waiting = list[str](), iter(rows)
        following, last = next(waiting, None), len(headings) - 1
        while following is not None or not names:
            sheet, row = self.sheet(name, (one.width for one in headings)), 0
            names.append(sheet.name)
            self.write(sheet, 0, [Cell(one.name, one.look) for one in headings], headings)
            while following is not None and row < MAX_ROWS - 1:
                row += 1
                self.write(sheet, row, following, headings)
                following = next(waiting, None)
            sheet.freeze_panes(1, frozen)
            sheet.autofilter(0, 0, row, last)
            sheet.ignore_errors({"number_stored_as_text": f"A1:{letters(last)}{row + 1}"})
            sheet.repeat_rows(0)
            sheet.print_area(0, 0, row, printed - 1 if printed else last)
            # Each sheet would keep a file open to the end, and a folder may hold more inputs than may be open at once.
            sheet._opt_close()
        return names

    def _new_format(self, look: str, shown: str) -> Any:
        # Dates stand at the left, and numbers a little in from the right, clear of the text that follows them.
        is_date = shown.startswith("y")
        place = {"num_format": shown, "align": "left" if is_date else "right", "indent": int(not is_date)}
        return self._workbook.add_format({"valign": "top", **(place if shown else {}), **_LOOKS[look]})

    def _free_name(self, wanted: str) -> str:
        plain = "".join(one if one.isprintable() and one not in "[]:*?/\\" else " " for one in wanted).strip("' ")
        endings = (f" ({turn})" if turn > 1 else "" for turn in count(1))
        names = ((_cut(plain, _NAME_UNITS - len(end)).rstrip("' ") or "Rows") + end for end in endings)
        name = next(one for one in names if one.casefold() not in self._names)
        self._names.add(name.casefold())
        return name


def _cut(text: str, units: int) -> str:
    return text.encode("utf-16-le")[: 2 * units].decode("utf-16-le", errors="ignore")


def _holdable(text: str) -> str:
    if not text.isascii():
        text = re.sub("[\ud800-\udfff]", "\ufffd", text)
    if len(text) <= _CELL_UNITS // 2 or _cut(text, _CELL_UNITS) == text:
        return text
    start = _cut(text, _CELL_UNITS - 100)
    return f"{start} [and {len(text) - len(start):,} more characters, which a cell cannot hold]"


@contextmanager
def open_book(database: Database, out: BinaryIO) -> Iterator[Book]:
    """The records are confidential, so every temporary file goes with the run's own."""
    path = database.new_path()
    workbook = Workbook(path, {"constant_memory": True, "tmpdir": str(database.scratch), "use_zip64": True})
    workbook.set_properties({"title": TITLE})
    try:
        yield Book(workbook)
        workbook.close()
    except FileCreateError as error:
        raise error.args[0] from None
    finally:
        for sheet in workbook.worksheets():
            sheet._opt_close()
    with ZipFile(path, "a") as package:
        package.comment = UNTOUCHED
    with path.open("rb") as whole:
        shutil.copyfileobj(whole, out)
    path.unlink()
