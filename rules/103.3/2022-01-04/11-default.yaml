# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "11"
  says: Failing to give or keep up security is a default under section 103.7.
  see: [2(1), 2(2)]
  cites: Section 103.7
