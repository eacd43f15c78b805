# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 10(1)
  says: The ISO keeps whatever other remedies the law gives it.
  binds: ISO

- clause: 10(2)
  says: What a participant or its guarantor owes survives a suspension or termination, so interest goes on running.
  binds: participant
  see: [2(1), "7"]
