# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 10(a)
  says: During a suspension, the ISO may depart from the merit orders.
  binds: ISO

- clause: 10(b)
  says: During a suspension, the system marginal price must come from subsection 11.
  binds: ISO
  see: ["11", 11(1), 11(2)]
