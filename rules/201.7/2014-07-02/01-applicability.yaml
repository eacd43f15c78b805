# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "1"
  says: The section binds pool participants and the ISO.
