# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "4"
  says: A participant may ask for unsecured credit.
  see: "5"
