# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "2"
  says: The ISO must keep its list of fees on its website.
  binds: ISO
