"""Records a person's decision on one stored finding."""

from __future__ import annotations

from ..diagnostics import listed, refusal
from ..evaluation.results import Finding
from .chain import Entry, Json, signed_by
from .decisions import DECISIONS, fingerprint
from .folder import Trail
from .searching import Hit


def record_review(trail: Trail, hit: Hit, reported: Json, decision: str, reason: str, by: str | None) -> Entry:
    if hit.verdict not in DECISIONS:
        hint = "supply what is missing, and check again" if hit.verdict == "unknown" else ""
        raise refusal(f"this result is {hit.verdict}, and only a fail or a review takes a decision", hint=hint)
    if decision not in DECISIONS[hit.verdict]:
        raise refusal(
            f"a {hit.verdict} cannot be marked {decision}", hint=f"choose {listed(DECISIONS[hit.verdict], 'or')}"
        )
    if not reason.strip():
        raise refusal("a decision needs its reason", hint='give it with --reason "..."')
    facts = reported or _worked_out(trail, hit)
    finding = {
        "id": hit.number,
        **{name: hit.column[name] for name in ("clause", "version")},
        "verdict": hit.verdict,
        "table": hit.line.sheet["table"],
        "subject": hit.subject,
        **{name: facts[name] for name in ("message", "fingerprint")},
    }
    content = {
        **signed_by(by),
        "pack": hit.run.body["pack"],
        "finding": finding,
        "decision": decision,
        "reason": reason,
    }
    return trail.append("review", hit.run.link.run, content)


def _worked_out(trail: Trail, hit: Hit) -> Json:
    """For a finding that came too late in a long list for its message to be stored."""
    from .replaying import found_again

    with found_again(trail, hit) as (_, finding):
        assert isinstance(finding, Finding)
        return {"message": finding.message, "fingerprint": fingerprint(finding)}
