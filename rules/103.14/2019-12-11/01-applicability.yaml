# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "1"
  says: The section binds the ISO and market participants, among them owners, operators and pool participants.
