# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "1"
  says: The section binds the ISO in running the markets for energy and for dispatch down service.
