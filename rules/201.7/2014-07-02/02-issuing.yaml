# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 2(1)
  says: The ISO has the power to dispatch a pool participant.

- clause: 2(2)
  says: It may do so by voice or electronically.
