# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 5(1)
  says: >
    The ISO must, while operations are limited, price each minute at the dearest eligible asset that the load calls on.
