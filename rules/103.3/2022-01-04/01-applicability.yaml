# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "1"
  says: >
    The section binds the ISO and any participant that owes it money, except the owner of a transmission facility that
    was awarded by competition.
