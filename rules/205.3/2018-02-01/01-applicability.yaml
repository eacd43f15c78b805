# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "1"
  says: The section binds pool participants whose offers of operating reserve the ISO has accepted.
