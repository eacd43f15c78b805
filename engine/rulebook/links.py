"""The cross-references that clauses declare."""

from __future__ import annotations

from dataclasses import dataclass

from ..diagnostics import Located
from .clauses import LINKS, Clause
from .yaml_files import as_list


@dataclass(frozen=True)
class Link:
    """`number` is empty for a whole section. A `stale` link is known to lead nowhere, or to the wrong clause."""

    written: Located
    section: str
    number: str
    stale: bool


def links_of(clause: Clause) -> list[Link]:
    """A target that the clause records as stale is stale under any key."""
    stale = [_target(one, clause) for one in as_list(clause.entry.content.get("stale"))]
    written = (one for key in LINKS for one in as_list(clause.entry.content.get(key)))
    return [Link(one, *_target(one, clause), _target(one, clause) in stale) for one in written]


def _target(written: str, clause: Clause) -> tuple[str, str]:
    words = written.split()
    if len(words) > 1 and words[0].casefold() == "section":
        words = words[1:] if len(words) > 2 and words[-1][0].isdigit() else [*words[1:], ""]
    return " ".join(words[:-1]) or clause.section, "".join(words[-1:])
