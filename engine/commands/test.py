from __future__ import annotations

import typer

from ..diagnostics import Faults, refusal
from .shared import RulesOption, SectionsOption, clause_filter, writing_to


def test(sections: SectionsOption = None, rules: RulesOption = None) -> None:
    """Run the examples in the rule files, under each version that holds them.

    Exit status: 0 all give what they expect; 1 some do not; 2 the pack does not load, or has no examples.

    \b
    Examples:
      isorules test
      isorules test --section "203.6 9" --rules my-rules
    """
    from ..evaluation.examples import mismatches
    from ..inputs.database import open_database
    from ..rulebook.examples import examples_of
    from ..rulebook.pack import load_pack

    pack = load_pack(rules)
    wanted, examples, faults = clause_filter(pack, sections), [], Faults()
    for version in (version for section in pack.sections for version in section.versions):
        for clause in filter(wanted, version.clauses):
            with faults.caught():
                examples += examples_of(clause, version, pack)
    faults.refuse_if_any()
    if not examples:
        raise refusal("there are no examples to run", hint='write them under a clause\'s "examples"')
    with open_database() as database:
        results = [mismatches(example, pack, database) for example in examples]
    failed = sum(map(bool, results))
    with writing_to(None) as out:
        out.writelines(f"{mismatch}\n\n" for result in results for mismatch in result)
        out.write(f"examples: {len(examples) - failed} passed, {failed} failed\n")
    raise typer.Exit(1 if failed else 0)
