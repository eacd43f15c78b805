# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- {clause: "9", says: "A participant bears the cost of its security, including what the ISO spends on it."}
