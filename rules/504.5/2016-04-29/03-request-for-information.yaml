# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "3"
  says: >
    The ISO may ask in writing what it would take to estimate a project's cost to a given accuracy, for a needs
    identification document (a) or a service proposal (b).
  binds: ISO
