"""Rule packs: YAML files to versions of typed clauses."""
