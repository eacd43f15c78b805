# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "1"
  says: The ISO rules bind market participants and the ISO.
