# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 4(a)
  says: >
    While operations are limited, the ISO must dispatch as normally as it can, from the best merit orders that it has.
  binds: ISO
  for each: price_overrides
  when: override is limited_operations
  ask: Did the ISO use its latest reasonably accurate merit orders, and keep as near to normal dispatch as it could?
  examples:
    - given: {override: [limited_operations, market_suspension, firm_load_shed]}
      expect: [review, not applicable, not applicable]

- clause: 4(b)
  says: >
    Except under (c), the ISO must make all reasonable efforts to leave dispatch down and ancillary dispatches in place.
  binds: ISO
  subject to: 4(c)
  for each: price_overrides
  when: override is limited_operations
  ask: >
    Did the ISO do all it reasonably could to keep, until the state ended, the dispatch down and ancillary dispatches
    that stood at {declared_at}? It could end the former if the marginal price passed the reference price.
  examples:
    - given: {override: [limited_operations, market_suspension, firm_load_shed]}
      expect: [review, not applicable, not applicable]

- clause: 4(c)
  says: >
    If the marginal price passes the reference price, the ISO may end dispatch down services for the rest of the state.
  binds: ISO
  see: 201.6 6(1)
