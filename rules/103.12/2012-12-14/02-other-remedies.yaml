# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "2"
  says: What the ISO can do under this section adds to its other remedies, and takes none of them away.
  binds: ISO
