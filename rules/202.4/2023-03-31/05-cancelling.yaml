# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 5(2)
  cites: 5(1)

- clause: 5(2)(a)
  cites: 3(1)

- clause: 5(2)(b)
  cites: 4(3)

- clause: 5(3)
  cites: 5(2)
