"""Messages with formulas in braces: "The deadline was {deadline}."."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..diagnostics import Located, refusal
from .checker import check
from .context import Context
from .parser import parse
from .terms import Term
from .types import SCALAR


@dataclass(frozen=True)
class Sentence:
    """Said only where `when`, if there is one, is known to hold."""

    pieces: tuple[str | Term, ...]
    when: Term | None = None


Message = tuple[Sentence, ...]


def sentence(text: Located, context: Context, when: Term | None = None) -> Sentence:
    pieces: list[str | Term] = []
    for match in re.finditer(r"\{([^{}]*)\}|([^{}]+)|.", text.rstrip()):
        if match[2]:
            pieces.append(re.sub(r"\s+", " ", match[2]))
        elif match[1] is not None:
            pieces.append(check(parse(text, *match.span(1)), context, SCALAR))
        else:
            raise refusal("this brace has no partner", text.place(*match.span()), "a formula goes between { and }")
    return Sentence(tuple(pieces), when)


def terms_of(message: Message) -> list[Term]:
    return [term for one in message for term in (one.when, *one.pieces) if isinstance(term, Term)]
