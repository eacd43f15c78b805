"""Typed terms: formulas with every name resolved and every unit conversion made explicit."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from ..diagnostics import Located
from .types import Type

THIS = "this"


@dataclass(frozen=True, eq=False)
class Term:
    type: Type
    text: str

    @property
    def parts(self) -> tuple[Term, ...]:
        return ()

    @cached_property
    def rows(self) -> frozenset[str]:
        """The row variables that this term speaks of and does not bind itself."""
        return frozenset().union(*(part.rows for part in self.parts))


@dataclass(frozen=True, eq=False)
class Constant(Term):
    """A date is its day number."""

    value: Fraction | bool | str | int


@dataclass(frozen=True, eq=False)
class Unknown(Term):
    reason: tuple[str | Term, ...]

    @property
    def parts(self) -> tuple[Term, ...]:
        return tuple(piece for piece in self.reason if isinstance(piece, Term))


@dataclass(frozen=True, eq=False)
class Variable(Term):
    """The row being judged (`THIS`), or the row that a sum or a search is looking at."""

    name: str

    @cached_property
    def rows(self) -> frozenset[str]:
        return frozenset([self.name])


@dataclass(frozen=True, eq=False)
class Definition:
    """A named formula, for each row of `table` or, without a table, the same everywhere."""

    name: Located
    table: str | None
    clause: str
    term: Term
    assumed: bool = False


@dataclass(frozen=True, eq=False)
class Cell(Term):
    row: Term
    column: str
    blank_is_known: bool = False

    @property
    def parts(self) -> tuple[Term, ...]:
        return (self.row,)


@dataclass(frozen=True, eq=False)
class Named(Term):
    row: Term | None
    definition: Definition

    @property
    def parts(self) -> tuple[Term, ...]:
        return (self.row,) if self.row else ()


@dataclass(frozen=True, eq=False)
class Apply(Term):
    operator: str
    operands: tuple[Term, ...]

    @property
    def parts(self) -> tuple[Term, ...]:
        return self.operands


@dataclass(frozen=True, eq=False)
class Related(Term):
    """Something about the rows of `table` that meet every condition.

    `how` is "every", "count", "any", "sum", "list", "highest value" or "lowest value"; or, giving one row,
    "keyed row", "highest row" or "lowest row". `value` is what is added or ranked. `variables` all stand for the
    related row.
    """

    how: str
    table: str
    variables: frozenset[str]
    conditions: tuple[Term, ...]
    value: Term | None = None

    @property
    def parts(self) -> tuple[Term, ...]:
        return (*self.conditions, self.value) if self.value else self.conditions

    @cached_property
    def rows(self) -> frozenset[str]:
        return frozenset().union(*(part.rows for part in self.parts)) - self.variables


@dataclass(frozen=True, eq=False)
class Step:
    """The rows that meet `condition` and no earlier step, sorted by keys that are each (term, descending)."""

    text: str
    condition: Term | None
    keys: tuple[tuple[Term, bool], ...]
    clause: str


@dataclass(frozen=True, eq=False)
class Order(Term):
    steps: tuple[Step, ...]
    weight: Term | None
    ties_clause: str

    @property
    def parts(self) -> tuple[Term, ...]:
        terms = [term for step in self.steps for term in (step.condition, *(key for key, _ in step.keys))]
        return tuple(term for term in (*terms, self.weight) if term)


@dataclass(frozen=True, eq=False)
class Cut(Term):
    """Each row's share when `total` is taken from the `amount`s of the rows of its group."""

    total: Term
    amount: Term
    group: tuple[Term, ...]
    taking_part: Term | None
    precision: Fraction
    order: Order

    @property
    def parts(self) -> tuple[Term, ...]:
        return (self.total, self.amount, *self.group, *([self.taking_part] if self.taking_part else []), self.order)


@dataclass(frozen=True, eq=False)
class Running(Term):
    """The total of `amount` over the rows of a group, up to and including each row in the order of `keys`."""

    amount: Term
    group: tuple[Term, ...]
    taking_part: Term | None
    keys: tuple[tuple[Term, bool], ...]

    @property
    def parts(self) -> tuple[Term, ...]:
        return (self.amount, *self.group, *filter(None, [self.taking_part]), *(key for key, _ in self.keys))


def reachable(*roots: Term) -> Iterator[Term]:
    """Every term that these rest on, through definitions too, each once."""
    seen: set[Term] = set()
    waiting = list(reversed(roots))
    while waiting:
        term = waiting.pop()
        if term not in seen:
            seen.add(term)
            yield term
            waiting += reversed((*term.parts, term.definition.term) if isinstance(term, Named) else term.parts)
