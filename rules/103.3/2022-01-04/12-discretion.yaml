# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- {clause: 12(1), says: "The ISO's powers here exist for its own protection, and it uses them as it sees fit."}
- {clause: 12(2), says: "Where it has 2 or more courses open, it may take any or all of them."}
