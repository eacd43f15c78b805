# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 6(a)
  says: While operations are limited, dispatch down service must be paid on each minute's system marginal price.
  binds: ISO
  cites: 103.4 8
  reading: The formula for the payment is in Section 103.4, which we do not hold.
  for each: price_overrides
  when: override is limited_operations
  ask: Was dispatch down service paid on the minute prices, as 103.4 8 requires?
  examples:
    - given: {override: [limited_operations, market_suspension, firm_load_shed]}
      expect: [review, not applicable, not applicable]

- clause: 6(b)
  says: While operations are limited, ancillary services must be paid on the pool price.
  binds: ISO
  stale: 201.6 4
  see: 201.6 5
  reading: >
    The text looks to 201.6 4 for the pool price. In the versions that we hold, that subsection sets the system marginal
    price, so we take it to mean 201.6 5.
  for each: price_overrides
  when: override is limited_operations
  ask: Were ancillary services paid on the pool price for these hours?
  examples:
    - given: {override: [limited_operations, market_suspension, firm_load_shed]}
      expect: [review, not applicable, not applicable]

- clause: 6(c)
  says: While operations are limited, the ISO may stop paying uplift.
  binds: ISO
  cites: 103.4 6

- clause: 6(d)
  says: While operations are limited, the ISO may stop TCR payments.
  binds: ISO
  cites: 103.4 7
