# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "1"
  says: The section binds pool participants that sell operating reserve, active or standby, and the ISO as its buyer.
