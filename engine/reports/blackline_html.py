"""A comparison as one HTML file, which needs nothing else to be read or printed."""

from __future__ import annotations

import re
from importlib.resources import files
from typing import TextIO

from jinja2 import Environment, StrictUndefined

from .blackline import Blackline, Item, Marked

_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def write_html(blackline: Blackline, out: TextIO) -> None:
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    environment.tests["item"] = lambda entry: isinstance(entry, Item)
    environment.tests["marked"] = lambda entry: isinstance(entry, Marked)
    source = (files(__package__) / "templates" / "blackline.html").read_text(encoding="utf-8")
    page = _UNWRITABLE.sub("\ufffd", environment.from_string(source).render(blackline=blackline))
    # A redirected terminal may not write UTF-8, and ASCII reads the same in any encoding.
    out.write(page.encode("ascii", "xmlcharrefreplace").decode() + "\n")
