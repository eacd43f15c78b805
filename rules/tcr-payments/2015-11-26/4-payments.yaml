# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "4"
  part: calculation
  says: >
    A generator's block that runs at an offer above the unconstrained price is paid, on that energy, the amount by which
    its offer exceeds the pool price.
  reading: >
    Eligibility is judged minute by minute, and a block at the constrained price is included. Energy is as dispatched,
    unless the payment's record gives what was produced. A block offered below the hour's pool price gets nothing and
    owes nothing. Each block's payment for an hour is rounded half up to the cent.
  for each: dispatched_blocks
  needs: [constraint_events, merit_order]
  tables:
    dispatched_blocks:
      means: A block that has dispatches in an hour.
      label: "{asset} block {block}, {interval}"
      from: block_dispatches
      per: [interval, asset, block]
  define:
    block_dispatches.eligible_for: >
      if dispatched_mw = 0 MW or offer.asset_kind is not internal then 0 minutes
      else (sum of spell.ends_at - spell.dispatched_at for each spell in dispatch_spells with same interval
      where spell.dispatched_at is no earlier than dispatched_at and spell.dispatched_at is before ends_at
      and spell.unconstrained_price < offer.block_price)
    eligible_energy: >
      sum of one.dispatched_mw * one.eligible_for for each one in block_dispatches with same (interval, asset, block)
    eligible: eligible_energy > 0 MWh
    offered_at: merit_order[interval, asset, block].block_price
    hour_price: dispatched_hours[interval].unconstrained_pool_price
    margin: max(offered_at - hour_price, 0 $/MWh)
    tcr_payment: >
      if not dispatched_hours[interval].opens_in_full
      then unknown $ "block_dispatches does not open this hour with a row for every block in use"
      else if eligible then (round eligible_energy * margin to 0.01 $ half up)
      else 0 $
  gives:
    eligible_energy: {when: eligible, heading: Eligible energy}
    offered_at: {when: eligible, heading: Offer}
    hour_price: {when: eligible, heading: Pool price}
    tcr_payment: {when: eligible, heading: TCR payment}
  setting:
    merit_order:
      - {asset: G1, block_price: 0}
      - {asset: G2, block_price: 30}
      - {asset: G3, block_price: 50}
      - {asset: G4, block_price: 80}
    constraint_events: {}
  examples:
    - name: four blocks, a demand of 230 MW, and the first block held back all hour
      given:
        - {asset: G1, dispatched_mw: 0, constrained_mw: 100, constraint_id: C1}
        - {asset: [G2, G3]}
        - {asset: G4, dispatched_mw: 30}
      gives:
        - {asset: G4, eligible_energy: 30, offered_at: 80, hour_price: 50, tcr_payment: 900}
        - {asset: G3, tcr_payment: none}
    - name: only the eligible minutes are paid, against the price of the whole hour
      given:
        - {asset: G1, dispatched_mw: 0, constrained_mw: 100, constraint_id: C1}
        - {asset: G2}
        - {asset: G3, dispatched_mw: 60}
        - {asset: G3, dispatched_at: 2024-06-03 14:15}
        - {asset: G4, dispatched_at: 2024-06-03 14:15, dispatched_mw: 30}
      gives:  # 15 minutes at $30 and 45 at $50 make $45
        - {asset: G3, eligible_energy: 15, hour_price: 45, tcr_payment: 75}
        - {asset: G4, eligible_energy: 22.5, tcr_payment: 787.50}
    - name: each dispatch of a block is paid for its own minutes
      given:
        - {asset: G1, dispatched_mw: 0, constrained_mw: 100, constraint_id: C1}
        - {asset: [G2, G3]}
        - {asset: G4, dispatched_mw: 1}
        - {asset: G4, dispatched_at: 2024-06-03 14:30, dispatched_mw: 0.002}
      gives: {asset: G4, eligible_energy: 0.501, hour_price: 50, tcr_payment: 15.03}
    - name: the pool price ends up above the offer
      given:
        - {asset: G1, dispatched_mw: 0, constrained_mw: 100, constraint_id: C1}
        - {asset: G2}
        - {asset: G3, dispatched_mw: 60}
        - {asset: [G1, G3, G4], dispatched_at: 2024-06-03 14:15}
      gives: {asset: G3, hour_price: 67.50, tcr_payment: 0}
    - name: half a cent rounds up, and an import earns nothing
      given:
        - {asset: G1, dispatched_mw: 0, constrained_mw: 100, constraint_id: C1}
        - {asset: [G2, G3]}
        - {asset: I1, dispatched_mw: 1}
        - {asset: G4, dispatched_mw: 0.0005}
      with: {merit_order: {asset: I1, asset_kind: import, block_price: 60, available_mw: 1}}
      gives: [{asset: G4, tcr_payment: 0.02}, {asset: I1, tcr_payment: none}]

- clause: "4"
  says: The payment that the ISO makes for a block should be the one that its offer and the pool price give.
  binds: ISO
  for each: rebalancing_payments
  needs: [constraint_events, merit_order, block_dispatches]
  define:
    worked: dispatched_blocks[interval, asset, block]
    payable_energy: if rebalancing_mwh is blank then worked.eligible_energy else rebalancing_mwh
    payment_due: >
      if not (dispatched_hours[interval] exists) then unknown $ "block_dispatches has no rows for this hour"
      else if not (worked exists) then unknown $ "block_dispatches has no row for this block in this hour"
      else if rebalancing_mwh is blank or not worked.eligible then worked.tcr_payment
      else (round rebalancing_mwh * worked.margin to 0.01 $ half up)
  require: rebalancing_paid = payment_due
  finding:
    - The ISO paid {rebalancing_paid}, where {payment_due} is due.
    - when: worked exists and worked.eligible
      say: That is for {payable_energy}, offered at {worked.offered_at} against a pool price of {worked.hour_price}.
    - when: worked exists and not worked.eligible
      say: The block was never a generator's dispatch above the unconstrained price.
  setting:
    merit_order:
      - {asset: G1, block_price: 0}
      - {asset: G2, block_price: 30}
      - {asset: G3, block_price: 50}
      - {asset: G4, block_price: 80}
    block_dispatches:
      - {asset: G1, dispatched_mw: 0, constrained_mw: 100, constraint_id: C1}
      - {asset: [G2, G3]}
      - {asset: G4, dispatched_mw: 30}
  examples:
    - {given: {rebalancing_paid: 900}, with: {constraint_events: {}}, expect: pass}
    - {given: {rebalancing_paid: 900.01}, with: {constraint_events: {}}, expect: fail}
    - {given: {rebalancing_paid: 899.99}, with: {constraint_events: {}}, expect: fail}
    - {given: {rebalancing_paid: 885.03, rebalancing_mwh: 29.501}, with: {constraint_events: {}}, expect: pass}
    - {given: {rebalancing_paid: 900, rebalancing_mwh: 29.5}, with: {constraint_events: {}}, expect: fail}
    - name: blocks that are not eligible, or not in the records
      given:
        - {asset: G2, rebalancing_paid: 0}
        - {asset: G3, rebalancing_paid: 0.01, rebalancing_mwh: 70}
        - {asset: G9}
        - {interval: 2024-06-03 15:00}
      with: {constraint_events: {}}
      expect: [pass, fail, unknown, unknown]
    - {name: an inflow constraint earns nothing, with: {constraint_events: {constraint_kind: inflow}}, expect: fail}

- clause: "4"
  part: unpaid blocks
  says: Every block that has earned a payment should have been paid.
  binds: ISO
  for each: dispatched_blocks
  needs: [constraint_events, merit_order, rebalancing_payments]
  when: eligible and tcr_payment > 0 $ and not (rebalancing_payments[interval, asset, block] exists)
  finding: The block earned {tcr_payment} on {eligible_energy}, and the records hold no payment for it.
  ask: Was it paid?
  setting:
    merit_order: [{asset: G1, block_price: 30}, {asset: G4, block_price: 50}]
    block_dispatches: {asset: G1, dispatched_mw: 60, constrained_mw: 40, constraint_id: C1}
    constraint_events: {}
  examples:
    - {name: a cent is due, given: {asset: G4, dispatched_mw: 0.0005}, with: {rebalancing_payments: []}, expect: review}
    - {given: {asset: G4, dispatched_mw: 30}, with: {rebalancing_payments: {}}, expect: not applicable}
    - {given: {asset: G4, dispatched_mw: 41}, with: {rebalancing_payments: []}, expect: not applicable}
    - name: the payment rounds to nothing
      given: {asset: G4, dispatched_mw: 0.0002}
      with: {rebalancing_payments: []}
      expect: not applicable
