"""What a report includes, in any format."""

from __future__ import annotations

from dataclasses import dataclass

from ..evaluation.listings import Listing
from ..evaluation.results import VERDICTS
from ..evaluation.run import Run
from ..language.terms import Named, reachable
from ..rulebook.clauses import Clause


@dataclass(frozen=True)
class Options:
    everything: bool = False
    summary: bool = False
    explain: bool = False

    @property
    def verdicts(self) -> tuple[str, ...]:
        """Those whose findings are listed."""
        return () if self.summary else tuple(one for one in VERDICTS if self.everything or one != "pass")


def clauses_with_readings(listing: Listing) -> list[Clause]:
    """The clauses whose readings a listing's results rest on."""
    resting_on = listing.version.resting_on(listing.clause, *listing.terms) if listing.dated else []
    return [clause for clause in resting_on if clause.readings]


def parameters_used(run: Run) -> dict[str, str]:
    """The assumed figures that the results rest on, by section and name."""
    found = {}
    for listing in run.listings:
        assumed = {name for clause in listing.version.clauses for name in clause.entry.content.get("parameters", ())}
        for term in reachable(*listing.terms):
            if isinstance(term, Named) and term.definition.table is None and term.definition.name in assumed:
                found[f"{listing.clause.section} {term.definition.name}"] = term.definition.term.text
    return dict(sorted(found.items()))
