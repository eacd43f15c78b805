# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 4(4)
  cites: 4(3)(a)
