# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: Appendices
  says: The section has no appendices.
