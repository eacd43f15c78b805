# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 11(1)
  says: The ISO must, during a suspension, price each minute at the on-peak or off-peak average, as its hour requires.
