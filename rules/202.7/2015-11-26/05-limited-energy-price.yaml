# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 5(1)
  says: >
    While operations are limited, the ISO must price each minute at the dearest eligible asset that the load calls on.
  binds: ISO
  subject to: 5(2)
  cites: 4(a)
  see: 201.6 4(1)(a)
  reading: >
    The text does not say which assets are eligible, so we follow 201.6 4(1)(a). We take merit_order to be the one that
    the ISO fell back on. The text calls the minute's price the pool price; we test it as the system marginal price.
  for each: dispatch_spells
  needs: [price_overrides, smp, merit_order]
  define:
    limited_states: >
      every one in price_overrides
      where one.override is limited_operations
      and one.declared_at is before ends_at and one.ends_at is after dispatched_at
    limited_from: max(dispatched_at, (earliest of one.declared_at for each one in limited_states))
    limited_until: min(ends_at, (latest of one.ends_at for each one in limited_states))
    limited_postings: >
      every change in smp where change.at is before limited_until and change.holds_until is after limited_from
    limited_prices_differ: any change in limited_postings where change.price != dispatch_price
    limited_time_priced: >
      sum of min(change.holds_until, limited_until) - max(change.at, limited_from) for each change in limited_postings
    higher_overrides: >
      every one in price_overrides where one.override is not limited_operations
      and one.declared_at is before limited_until and one.ends_at is after limited_from
    wholly_displaced: >
      any one in higher_overrides
      where one.declared_at is no later than limited_from and one.ends_at is no earlier than limited_until
  when: (any one in limited_states) and not wholly_displaced
  require: >
    not limited_prices_differ
    and (limited_time_priced = limited_until - limited_from or unknown "smp does not cover all of these minutes")
  review when: (any one in higher_overrides) and limited_prices_differ
  finding: >
    From {limited_from} to {limited_until} the dispatches give {dispatch_price}. The lowest posted price was
    {lowest of change.price for each change in limited_postings}, and the highest
    {highest of change.price for each change in limited_postings}.
  ask: A load shed or a suspension covers some of these minutes. Does it account for every price that differs?
  setting:
    merit_order: {interval: 2024-06-03 08:00 .. 2024-06-03 17:00, block_price: 30}
  examples:
    - name: limited from 09:00 to 13:00, from 14:20 to 14:40, and for a few minutes of each later hour
      given: {dispatched_at: 2024-06-03 08:00 .. 2024-06-03 17:00}
      with:
        price_overrides:
          - {override: limited_operations, declared_at: 2024-06-03 09:00, lifted_at: 2024-06-03 13:00}
          - {override: limited_operations}
          - {override: limited_operations, declared_at: 2024-06-03 15:10, lifted_at: 2024-06-03 15:15}
          - {override: limited_operations, declared_at: 2024-06-03 15:30, lifted_at: 2024-06-03 15:35}
          - {override: limited_operations, declared_at: 2024-06-03 16:10, lifted_at: 2024-06-03 16:15}
          - {override: limited_operations, declared_at: 2024-06-03 16:30, lifted_at: 2024-06-03 16:35}
          - {override: limited_operations, declared_at: 2024-06-03 17:10, lifted_at: 2024-06-03 17:15}
          - {override: firm_load_shed, declared_at: 2024-06-03 08:30, lifted_at: 2024-06-03 08:40}
        smp:
          - {at: [2024-06-03 09:00, 2024-06-03 10:00, 2024-06-03 11:01, 2024-06-03 14:20], price: 30}
          - {at: [2024-06-03 08:00, 2024-06-03 10:59, 2024-06-03 14:00], price: 30.01}
          - {at: [2024-06-03 14:40, 2024-06-03 16:34], price: 29.99}
          - {at: [2024-06-03 15:11, 2024-06-03 16:00, 2024-06-03 17:00], price: 30}
      expect: [pass, fail, fail, unknown, pass, fail, fail, pass]  # and no finding at 08:00 or 13:00
    - name: a load shed covers the hour from 11:00, and a suspension part of the two from 13:00
      given: {dispatched_at: 2024-06-03 10:00 .. 2024-06-03 14:00}
      with:
        price_overrides:
          - {override: limited_operations, declared_at: 2024-06-03 10:00, lifted_at: 2024-06-03 15:00}
          - {override: firm_load_shed, declared_at: 2024-06-03 11:00, lifted_at: 2024-06-03 12:00}
          - {override: market_suspension, declared_at: 2024-06-03 13:01, lifted_at: 2024-06-03 14:59}
        smp: [{at: 2024-06-03 10:00 .. 2024-06-03 13:00, price: 29.99}, {at: 2024-06-03 14:00, price: 30}]
      expect: [fail, fail, review, pass]

- clause: 5(2)
  says: If firm load is shed while operations are limited, the system marginal price must be {limited_shed_price}.
  binds: ISO
  stale: 201.6 3(1)(b)
  see: 201.6 4(1)(b)
  reading: >
    The text points to 201.6 3(1)(b), which is not in the versions of 201.6 that we hold. We take it to mean 4(1)(b),
    the only clause there with this price: a directive to shed firm load.
  for each: price_overrides
  needs: smp
  figures:
    limited_shed_price: 1000 $/MWh
  define:
    sheds: >
      every one in price_overrides
      where one.override is firm_load_shed and one.declared_at is before ends_at and one.ends_at is after declared_at
    smp.sheds: >
      every one in price_overrides
      where one.override is firm_load_shed and one.declared_at is before holds_until and one.ends_at is after at
    smp.shed_from: if (any one in sheds) then max(at, (earliest of one.declared_at for each one in sheds)) else at
    smp.shed_until: if (any one in sheds) then min(holds_until, (latest of one.ends_at for each one in sheds)) else at
    shed_postings: >
      every change in postings where min(change.shed_until, ends_at) is after max(change.shed_from, declared_at)
    sheds_priced: >
      if ends_at is after declared_at then not (any one in sheds where not one.priced_throughout)
      else unknown "the state does not end after it starts"
  when: override is limited_operations and (any one in sheds)
  require: not (any change in shed_postings where change.price != limited_shed_price) and sheds_priced
  finding: >
    While firm load was shed, the lowest posted price was {lowest of change.price for each change in shed_postings},
    and the highest {highest of change.price for each change in shed_postings}.
  examples:
    - name: each hour has a state from minute 10 to 50, and all but the last a load shed from 20 to 40
      given:
        - {override: limited_operations, declared_at: 2024-06-03 10:10, lifted_at: 2024-06-03 10:50}
        - {override: limited_operations, declared_at: 2024-06-03 11:10, lifted_at: 2024-06-03 11:50}
        - {override: limited_operations, declared_at: 2024-06-03 12:10, lifted_at: 2024-06-03 12:50}
        - {override: limited_operations, declared_at: 2024-06-03 13:10, lifted_at: 2024-06-03 13:50}
        - {override: limited_operations, declared_at: 2024-06-03 14:10, lifted_at: 2024-06-03 14:50}
        - {override: limited_operations, declared_at: 2024-06-03 15:10, lifted_at: 2024-06-03 15:50}
        - {override: limited_operations, declared_at: 2024-06-03 16:10, lifted_at: 2024-06-03 16:50}
      with:
        price_overrides:
          - {declared_at: 2024-06-03 10:20, lifted_at: 2024-06-03 10:40}
          - {declared_at: 2024-06-03 11:20, lifted_at: 2024-06-03 11:40}
          - {declared_at: 2024-06-03 12:20, lifted_at: 2024-06-03 12:40}
          - {declared_at: 2024-06-03 13:20, lifted_at: 2024-06-03 13:40}
          - {declared_at: 2024-06-03 14:20, lifted_at: 2024-06-03 14:40}
          - {declared_at: 2024-06-03 15:20, lifted_at: 2024-06-03 15:40}
        smp:
          - {at: [2024-06-03 10:00, 2024-06-03 10:40, 2024-06-03 11:00, 2024-06-03 12:39], price: 30}
          - {at: [2024-06-03 10:20, 2024-06-03 11:21, 2024-06-03 12:00], price: 1000}
          - {at: 2024-06-03 13:00, price: 999.99}
          - {at: 2024-06-03 14:00, price: 1000.01}
      expect: [pass, fail, fail, fail, fail, unknown, not applicable]
    - name: only the minutes that the state and the load shed share count
      given:
        - {override: limited_operations, declared_at: 2024-06-03 14:00, lifted_at: 2024-06-03 14:20}
        - {override: limited_operations, declared_at: 2024-06-03 14:25, lifted_at: 2024-06-03 14:35}
        - {override: limited_operations, declared_at: 2024-06-03 14:40, lifted_at: 2024-06-03 14:50}
        - {override: limited_operations, declared_at: 2024-06-03 14:38, lifted_at: 2024-06-03 14:38}
        - {override: market_suspension}
        - {override: firm_load_shed}
      with: {smp: [{at: [2024-06-03 14:00, 2024-06-03 14:35], price: 30}, {at: 2024-06-03 14:25, price: 1000}]}
      expect: [not applicable, pass, not applicable, unknown, not applicable, not applicable]
