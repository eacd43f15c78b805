# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "1"
  says: The document explains how Sections 302.1 and 103.4 bear on prices and payments. It binds nobody itself.
  cites: [Section 302.1, Section 103.4]
