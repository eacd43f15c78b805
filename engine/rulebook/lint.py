"""Faults in a pack that do not stop it from loading."""

from __future__ import annotations

from collections.abc import Iterator

from ..diagnostics import Diagnostic, Place, Refusal, listed
from ..language.terms import Named, Related, Term, reachable
from ..language.types import Kind
from .citations import within
from .clauses import LINKS, Clause
from .examples import examples_of
from .pack import Pack, Version
from .yaml_files import as_list

_INLINED = (Kind.ROWS, Kind.ORDER)


def lint(pack: Pack) -> list[Diagnostic]:
    found: list[Diagnostic] = []
    for section in pack.sections:
        for version in section.versions:
            for clause in version.clauses:
                found += [*_examples(clause, version, pack), *_links(clause, version, pack), *_stray_conditions(clause)]
    found += _unused(pack)
    return list(dict.fromkeys(found))


def _examples(clause: Clause, version: Version, pack: Pack) -> Iterator[Diagnostic]:
    try:
        examples = examples_of(clause, version, pack)
    except Refusal as error:
        yield from error.diagnostics
        return
    expected = {str(verdict) for example in examples for verdict in example.verdicts}
    sides = (
        ["pass", clause.if_missed] if clause.kind == "check" else ["review", "not applicable"][: 1 + bool(clause.when)]
    )
    missing = [side for side in sides if side not in expected] if clause.gives_verdicts else []
    given = {name for example in examples for row in example.values for name in row}
    missing += [f"a value of {one.definition.name}" for one in clause.outputs if one.definition.name not in given]
    if missing:
        message = f"no example of {clause.citation} expects {listed(missing, 'or')}"
        yield Diagnostic(message, clause.place, "give examples on both sides of each threshold")


def _links(clause: Clause, version: Version, pack: Pack) -> Iterator[Diagnostic]:
    for link in (link for key in LINKS for link in as_list(clause.entry.content.get(key))):
        name, _, wanted = link.rpartition(" ")
        # The pack need not hold every section that a clause cites.
        others = [one for section in pack.sections if section.name == name for one in section.versions]
        numbers = {one.entry.number for held in (others if name else [version]) for one in held.clauses}
        if numbers and not any(within(wanted, number) or within(number, wanted) for number in numbers):
            message = f"{name or clause.section} has no clause {wanted}" + f" in version {version.name}" * (not name)
            yield Diagnostic(message, link.place(), 'for another section, write "SECTION CLAUSE"')


def _stray_conditions(clause: Clause) -> Iterator[Diagnostic]:
    """A condition that forgets the related row is true of all rows or of none."""
    waiting = [*(one.term for one in clause.definitions), *clause.tests.values()]
    while waiting:
        term = waiting.pop()
        waiting += term.parts
        if not isinstance(term, Related):
            continue
        for condition in term.conditions:
            if not condition.rows & term.variables and not _guards_a_blank(condition):
                message = f'in {clause.citation}, "{condition.text}" does not mention the related row'
                yield Diagnostic(message, clause.place, "put the row's name and a dot before what belongs to it")


def _guards_a_blank(condition: Term) -> bool:
    return condition.text.endswith(" is not blank")


def _unused(pack: Pack) -> Iterator[Diagnostic]:
    used: set[Place] = set()
    defined: dict[Place, str] = {}
    for version in (version for section in pack.sections for version in section.versions):
        roots: list[Term] = list(version.participants.values())
        for derivation in filter(None, (table.derivation for table in version.tables.values())):
            roots += [*derivation.per.values(), *filter(None, [derivation.where])]
        for clause in version.clauses:
            roots += [*clause.tests.values(), *clause.message_terms]
            for output in clause.outputs:
                roots += filter(None, [output.definition.term, output.when, output.notable])
                used.add(output.definition.name.place())
            # Sets of rows and orders are written into the formulas that use them, so their use leaves no trace.
            defined |= {one.name.place(): one.name for one in clause.definitions if one.term.type.kind not in _INLINED}
        used |= {term.definition.name.place() for term in reachable(*roots) if isinstance(term, Named)}
    for place, name in defined.items():
        if place not in used:
            yield Diagnostic(f"nothing uses {name}", place, 'use it, list it under "gives", or remove it')
