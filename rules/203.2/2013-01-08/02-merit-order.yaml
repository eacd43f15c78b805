# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "2"
  says: In normal conditions the ISO must balance the system in merit order, as far as inflexible blocks allow.
  binds: ISO
  reading: >
    We test that no block in Alberta is left unused while a dearer one runs. Imports and exports are scheduled by the
    hour, and are left out. Energy that a constraint holds back, or that is must-run, counts as used. Conditions are
    normal outside price_overrides. A gap is a question if an inflexible block may explain it, or dispatch down
    service: that is, if must-run is on, or dispatch_down_dispatches is supplied and shows it. available_mw must
    hold for the whole hour. The clause runs only when merit_order has the column flexible.
  for each: dispatch_spells
  needs: merit_order.flexible
  define:
    block_dispatches.running: dispatched_mw > 0 MW and offer.asset_kind is internal
    block_dispatches.used_mw: min(dispatched_mw + held_back_mw + forced_on_mw, offer.available_mw)
    dearest_price: highest of one.offer.block_price for each one in in_force where one.running
    dearest_flexible_price: >
      highest of one.offer.block_price for each one in in_force where one.running and one.offer.flexible
    passed_over_mw: >
      (sum of one.available_mw for each one in merit_order with same interval
      where one.asset_kind is internal and one.block_price < dearest_price)
      - (sum of one.used_mw for each one in in_force
      where one.offer.asset_kind is internal and one.offer.block_price < dearest_price)
    flexible_passed_over: >
      (any one in in_force where one.running and one.offer.flexible)
      and (sum of one.available_mw for each one in merit_order with same interval
      where one.asset_kind is internal and one.flexible and one.block_price < dearest_flexible_price)
      > (sum of one.used_mw for each one in in_force
      where one.offer.asset_kind is internal and one.offer.flexible and one.offer.block_price < dearest_flexible_price)
    short_blocks: >
      every one in in_force
      where one.offer.asset_kind is internal and one.offer.block_price < dearest_price
      and one.used_mw < one.offer.available_mw
    merit_order.first_dispatch: earliest one in block_dispatches by dispatched_at with same (interval, asset, block)
    merit_order.idle_until: if first_dispatch exists then first_dispatch.dispatched_at else 1 hour after interval
    idle_blocks: >
      every one in merit_order with same interval
      where one.asset_kind is internal and one.block_price < dearest_price and one.available_mw > 0 MW
      and one.idle_until is after dispatched_at
    must_run_on: any one in in_force where one.forced_on_mw > 0 MW
    down_service_on: >
      supplied(dispatch_down_dispatches)
      and (any one in dispatch_down_dispatches where one.started_at is no later than dispatched_at
      and (one.energy_dispatched_at is blank or one.energy_dispatched_at is no earlier than ends_at))
    out_of_order: if fully_recorded then passed_over_mw > 0 MW else unknown "the hour is not fully recorded"
  when: not overridden and (any one in in_force where one.running)
  require: not out_of_order
  review when: out_of_order and (must_run_on or down_service_on or not flexible_passed_over)
  finding:
    - >
      From {dispatched_at} to {ends_at} a block at {dearest_price} was dispatched
      ({list of one.asset for each one in in_force where one.running and one.offer.block_price = dearest_price}), with
      {passed_over_mw} of cheaper blocks unused.
    - when: any one in short_blocks
      say: "Dispatched below their offers: {list of one.asset for each one in short_blocks}."
    - when: any one in idle_blocks
      say: "With a cheaper block not yet dispatched: {list of one.asset for each one in idle_blocks}."
  ask: Did an inflexible block, or dispatch down service, account for all of that?
  setting:
    price_overrides: []
    merit_order:
      - {asset: G1, block_price: 10, flexible: yes}
      - {asset: G2, block_price: 20, flexible: no}
      - {asset: [G3, G4], block_price: 30, flexible: yes}
      - {asset: G5, block_price: 40, flexible: no}
      - {asset: I1, asset_kind: import, block_price: 0, flexible: yes}
      - {asset: X1, asset_kind: export, block_price: 999.99, flexible: yes}
      - {asset: G9, interval: 2024-06-03 16:00, block_price: 0, flexible: yes}
  examples:
    - name: in order, ties, a flexible block passed over, then an inflexible one
      given:
        - {asset: [G1, G2, X1]}
        - {asset: I1, dispatched_mw: 40}
        - {asset: G5, dispatched_mw: 0}
        - {asset: G3, dispatched_at: 2024-06-03 14:10, dispatched_mw: 0.1}
        - {asset: G1, dispatched_at: 2024-06-03 14:20, dispatched_mw: 99.9}
        - {asset: G1, dispatched_at: 2024-06-03 14:30}
        - {asset: G2, dispatched_at: 2024-06-03 14:30, dispatched_mw: 0}
        - {asset: G1, dispatched_at: 2024-06-03 14:40, dispatched_mw: 99.9}
        - {asset: G2, dispatched_at: 2024-06-03 14:50, dispatched_mw: 150}
      expect: [pass, pass, fail, review, fail, fail]
    - name: a flexible block makes room for an inflexible one, then a constraint, then must-run
      given:
        - {asset: G1, dispatched_mw: 60}
        - {asset: G2}
        - {asset: G1, dispatched_at: 2024-06-03 14:10, dispatched_mw: 60, constrained_mw: 40}
        - {asset: G3, dispatched_at: 2024-06-03 14:10}
        - {asset: G1, dispatched_at: 2024-06-03 14:20, dispatched_mw: 60, must_run_mw: 40}
        - {asset: G1, dispatched_at: 2024-06-03 14:30, dispatched_mw: 60, must_run_mw: 0.1}
        - {asset: [G1, G3], dispatched_at: 2024-06-03 14:40, dispatched_mw: 0}
        - {asset: G2, dispatched_at: 2024-06-03 14:50, dispatched_mw: 0}
      expect: [review, pass, pass, review, review]
    - name: a gap is a question only while dispatch down service lasts
      given:
        - {asset: G1, dispatched_mw: 60, dispatched_at: [2024-06-03 14:00, 2024-06-03 14:10, 2024-06-03 14:20]}
        - {asset: [G2, G3]}
        - {asset: G1, dispatched_mw: 50, dispatched_at: 2024-06-03 14:30}
      with:
        dispatch_down_dispatches:
          - {started_at: 2024-06-03 14:10, energy_dispatched_at: 2024-06-03 14:20, in_response_to: long_lead_time}
          - {started_at: 2024-06-03 14:30, energy_dispatched_at: "", in_response_to: long_lead_time}
      expect: [fail, review, fail, review]
    - name: a suspension is not normal
      given: [{asset: G1}, {asset: G3, dispatched_at: 2024-06-03 14:20}]
      with: {price_overrides: {override: market_suspension, lifted_at: 2024-06-03 15:00}}
      expect: [pass]
    - {name: the hour's records start late, given: {asset: G1, dispatched_at: 2024-06-03 14:01}, expect: unknown}
