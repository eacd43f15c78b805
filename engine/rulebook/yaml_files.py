"""YAML to plain lists, dicts and located text.

Nothing is typed here, because YAML's guesses would damage clause numbers, times of day and short codes.
"""

from __future__ import annotations

import codecs
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any

import yaml

from ..diagnostics import Document, Located, Place, refusal

MAX_NESTING = 20

_remembered: ContextVar[dict[Path, bytes]] = ContextVar("remembered")
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_HINTS = {
    "mapping values": 'put quotes round text that holds ": ", or write it under ">"',
    "cannot start any token": "indent with spaces, not tabs, and put quotes round text that starts with a symbol",
    "tab character": "indent with spaces, not tabs",
}
_GENERAL_HINT = "check the indentation, and put quotes round text that starts with a bracket, a brace or a quote"


def yaml_files(folder: Path) -> list[Path]:
    found = (path for path in folder.rglob("*") if path.suffix in (".yaml", ".yml"))
    return sorted(path for path in found if not any(part[0] == "." for part in path.relative_to(folder).parts))


def shown_path(path: Path) -> str:
    here = Path.cwd()
    return (path.relative_to(here) if path.is_relative_to(here) else path).as_posix()


@contextmanager
def remembering() -> Iterator[dict[Path, bytes]]:
    """Gives the bytes of each file that is read meanwhile. A file is read only once, even if it then changes."""
    files: dict[Path, bytes] = {}
    token = _remembered.set(files)
    try:
        yield files
    finally:
        _remembered.reset(token)


def _content(path: Path) -> bytes:
    files = _remembered.get({})
    if path not in files:
        files[path] = path.read_bytes()
    return files[path]


def read_yaml(path: Path, name: str) -> Any:
    try:
        content = _content(path)
    except OSError as error:
        raise refusal(f"cannot read this file: {error.strerror}", Place(name)) from None
    return parse_yaml(content, name)


def parse_yaml(content: bytes, name: str) -> Any:
    try:
        encoding = "utf-16" if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
        text = content.decode(encoding).replace("\r\n", "\n").replace("\r", "\n")
    except UnicodeDecodeError:
        raise refusal("this file is not in UTF-8", Place(name), "save it again as UTF-8") from None
    document = Document(name, text)
    try:
        return _Builder(document).build()
    except yaml.MarkedYAMLError as error:
        problem, index = error.problem or "", error.problem_mark.index if error.problem_mark else 0
        hint = next((hint for words, hint in _HINTS.items() if words in problem), _GENERAL_HINT)
        raise refusal(f"this is not valid YAML: {problem}", document.place(index, index + 1), hint) from None
    except yaml.YAMLError:
        raise refusal("this file holds a control character", Place(name), "remove it") from None


class _Builder:
    """Builds from parser events, so that aliases and deep nesting are refused before they cost anything."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.events = yaml.parse(document.text, _Loader)

    def build(self) -> Any:
        values = [
            self._value(next(self.events), 0) for event in self.events if isinstance(event, yaml.DocumentStartEvent)
        ]
        if len(values) != 1:
            problem = "this file holds several YAML documents" if values else "this file is empty"
            raise refusal(problem, Place(self.document.name), "write one document in it, or remove the file")
        return values[0]

    def _value(self, event: Any, depth: int) -> Any:
        start, end = event.start_mark.index, event.end_mark.index
        if isinstance(event, yaml.ScalarEvent):
            if event.style in (">", "|"):
                start = self.document.text.find("\n", start) + 1
            return Located.at(event.value, self.document, start, end)
        place = self.document.place(start, end)
        if isinstance(event, yaml.AliasEvent):
            raise refusal("rule files do not take YAML aliases", place, 'write it out, or name it under "define"')
        if depth > MAX_NESTING:
            raise refusal(f"this is nested more than {MAX_NESTING} deep", place, "flatten it")
        items = []
        while not isinstance(following := next(self.events), yaml.CollectionEndEvent):
            items.append(self._value(following, depth + 1))
        return items if isinstance(event, yaml.SequenceStartEvent) else _mapping(items, place)


def _mapping(items: list[Any], place: Place) -> dict[Located, Any]:
    mapping: dict[Located, Any] = {}
    for key, value in zip(items[::2], items[1::2], strict=True):
        if not isinstance(key, Located):
            raise refusal("a key must be text", place, _GENERAL_HINT)
        if key in mapping:
            first = key_in(mapping, key).place()
            raise refusal(f'"{key}" is given twice', key.place(), f"it is also on line {first.line}; keep one")
        mapping[key] = value
    return mapping


def key_in(mapping: dict[Any, Any], name: str) -> Located:
    """The located key that equals `name`."""
    key: Located = next(key for key in mapping if key == name)
    return key


def as_list(value: Any) -> list[Any]:
    return [] if value is None else value if isinstance(value, list) else [value]
