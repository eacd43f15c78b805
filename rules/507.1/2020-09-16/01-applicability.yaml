# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "1"
  says: The section binds anyone who proposes to build an intertie, or to improve one so that its path rating rises.
