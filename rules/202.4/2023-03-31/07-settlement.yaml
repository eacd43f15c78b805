# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 7(1)
  cites: "7"

- clause: 7(2)
  cites: "7"

- clause: 7(3)
  cites: "7"
