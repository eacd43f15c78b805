# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 6(1)
  subject to: [6(2), 103.4 5(1), 103.4 5(2)]

- clause: 6(2)(a)
  cites: "3"

- clause: 6(2)(c)
  without: [stale, reading]
  cites: [5(1), 5(2)]
