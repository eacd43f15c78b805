from __future__ import annotations

from pathlib import Path

import click

from ..diagnostics import Faults, refusal
from .shared import clause_filter, drafts_option, rules_option, sections_option, writing_to


@click.command()
@sections_option
@drafts_option
@rules_option
def test(sections: tuple[str, ...], drafts: tuple[str, ...], rules: Path | None) -> int:
    """Run the examples in the rule files, under each version that differs.

    Exit status: 0 all give what they expect; 1 some do not; 2 the pack does not load, or has no examples.

    \b
    Examples:
      isorules test
      isorules test --section "203.6 9" --rules my-rules
    """
    from ..evaluation.examples import mismatches
    from ..inputs.database import open_database
    from ..rulebook.cache import whole_pack
    from ..rulebook.examples import examples_of
    from ..rulebook.recipes import recipe

    pack = whole_pack(recipe(rules, drafts))
    wanted, examples, faults = clause_filter(pack, sections), [], Faults()
    # A version that changes nothing shares its clauses with the one before, and would only repeat their results.
    versions = (version for section in pack.sections for version in section.versions)
    for clause, version in {clause: one for one in versions for clause in filter(wanted, one.clauses)}.items():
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
    return 1 if failed else 0
