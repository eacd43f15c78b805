# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 8(1)
  says: The ISO may assess whether it suspects a breach, after a complaint or of its own accord.
  binds: ISO

- clause: 8(2)
  says: It may weigh the allegation, the participant's answer, the evidence and any exception.
  binds: ISO
  cites: [8(1), "13"]
