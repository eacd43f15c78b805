# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 3(5)
  cites: 3(4)
