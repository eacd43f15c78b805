from __future__ import annotations

from pathlib import Path

import click

from ..diagnostics import counted
from .shared import drafts_option, rules_option, writing_to


@click.command()
@drafts_option
@rules_option
def lint(drafts: tuple[str, ...], rules: Path | None) -> int:
    """Check a rule pack: schemas, syntax, names, units, links, unused definitions and missing examples.

    Exit status: 0 clean; 1 it loads, but has faults; 2 it does not load.

    \b
    Example:
      isorules lint --rules my-rules
    """
    from ..rulebook import lint as linting
    from ..rulebook.cache import whole_pack
    from ..rulebook.recipes import recipe

    pack = whole_pack(recipe(rules, drafts))
    faults = linting.lint(pack)
    versions = [version for section in pack.sections for version in section.versions]
    clauses = {(clause.section, clause.entry.origin) for version in versions for clause in version.clauses}
    counts = {"section": len(pack.sections), "version": len(versions), "clause": len(clauses)}
    sizes = ", ".join(counted(count, noun) for noun, count in counts.items())
    with writing_to(None) as out:
        out.writelines(f"{fault}\n\n" for fault in faults)
        out.write(f"{sizes}: {counted(len(faults), 'fault') if faults else 'no faults'}\n")
    return 1 if faults else 0
