"""What `check` and `diff` give a Python caller. Fields may be added, but none is ever removed or changed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from typing import Any, Literal

Verdict = Literal["pass", "fail", "unknown", "review", "pending", "excused"]
Cell = Decimal | datetime | date | str | bool | None


class Error(Exception):
    """The work could not be done. The text is what the command would print, with the file, the line and a hint."""


@dataclass(frozen=True, kw_only=True)
class Finding:
    """One clause's verdict on one record. `subject` is the record's key, and `source` is where it is written."""

    clause: str
    version: str | None
    verdict: Verdict
    binds: str
    table: str
    subject: Mapping[str, Cell] = field(hash=False)
    participant: str | None
    source: str
    message: str


@dataclass(frozen=True, kw_only=True)
class Value:
    """A figure that the rules work out. Where it is unknown, `value` is None and `causes` say why."""

    name: str
    clause: str
    version: str | None
    table: str
    subject: Mapping[str, Cell] = field(hash=False)
    participant: str | None
    source: str
    value: Cell
    unit: str | None
    causes: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class NotChecked:
    """A clause, or a part of one, that `lacks` a table or a column."""

    clause: str
    lacks: str


@dataclass(frozen=True, kw_only=True)
class Report:
    """`not_read` gives the reason for each file. `run` is the id in the audit trail, if the run was recorded."""

    exit_status: int
    summary: Mapping[str, int]
    run: str | None
    findings: tuple[Finding, ...] = field(repr=False)
    values: tuple[Value, ...] = field(repr=False)
    notes: tuple[str, ...] = field(repr=False)
    not_read: Mapping[str, str] = field(repr=False)
    not_checked: tuple[NotChecked, ...] = field(repr=False)
    json: dict[str, Any] = field(repr=False)


@dataclass(frozen=True, kw_only=True)
class Change:
    """A clause is cited as the newer side numbers it, unless that side lacks it. `was` is given after renumbering."""

    clause: str
    was: str | None
    kind: Literal["added", "removed", "renumbered", "wording", "logic"]
    has_effect: bool
    description: str


@dataclass(frozen=True, kw_only=True)
class Move:
    """A verdict, or the value called `name`, that differs. A side is None where it has none, and may be "unknown"."""

    clause: str
    name: str | None
    table: str
    subject: Mapping[str, Cell] = field(hash=False)
    participant: str | None
    source: str
    before: Cell
    after: Cell
    unit_before: str | None
    unit: str | None


@dataclass(frozen=True, kw_only=True)
class Comparison:
    """`impact` is empty unless records were given."""

    has_effect: bool
    changes: tuple[Change, ...] = field(repr=False)
    impact: tuple[Move, ...] = field(repr=False)
    notes: tuple[str, ...] = field(repr=False)
    not_read: Mapping[str, str] = field(repr=False)
    not_checked: tuple[NotChecked, ...] = field(repr=False)
    json: dict[str, Any] = field(repr=False)
