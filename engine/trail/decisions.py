"""People's decisions on findings: recording one, and knowing its finding again in a later run."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Mapping
from typing import TYPE_CHECKING

from ..decimals import trimmed
from ..evaluation.results import Decision, Finding
from .chain import Json, canonical, sha256, who
from .source import Source

if TYPE_CHECKING:
    from ..evaluation.run import Run

DECISIONS = {"review": ("compliant", "non-compliant"), "fail": ("confirmed", "disputed", "self-reported")}


def fingerprint(finding: Finding) -> str:
    """All that a decision was taken on: the record's cells, the rule's version, and the figures in the message.

    Where the record is written, and how, makes no difference.
    """
    cells = {name: trimmed(value) for name, value in finding.cells.items() if value is not None}
    clause = [finding.clause.citation, finding.clause.entry.part, finding.version, finding.verdict]
    return sha256(canonical({"clause": clause, "cells": cells, "message": finding.message}))


def _place(clause: str, subject: Mapping[str, object]) -> tuple[str, str]:
    return clause, json.dumps(subject, sort_keys=True)


def apply_decisions(run: Run, trail: Source) -> None:
    """The latest decision on each finding. One that was taken on other facts is shown as outdated."""
    clauses = {listing.clause.citation for listing in run.verdicts if set(listing.counts) & set(DECISIONS)}
    reviews: dict[tuple[str, str], list[Json]] = defaultdict(list)
    numbers = trail.having(["decision"], clauses.__contains__)
    for body in (entry.body for entry in (trail.entries("review", numbers) if numbers else ())):
        if body["pack"] == run.pack.settings.name:
            reviews[_place(body["finding"]["clause"], body["finding"]["subject"])].append(body)
    reviewed = {clause for clause, _ in reviews}
    for listing in (listing for listing in run.verdicts if listing.clause.citation in reviewed):
        for finding in listing.findings(DECISIONS, with_cells=True):
            if earlier := reviews.get(_place(finding.clause.citation, finding.subject.key)):
                mark = fingerprint(finding)
                same = [body for body in earlier if body["finding"]["fingerprint"] == mark]
                body = (same or earlier)[0]
                decision = Decision(body["decision"], body["reason"], who(body), body["at"], body["run"], bool(same))
                listing.decisions[finding.subject.row] = decision
