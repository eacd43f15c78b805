# yaml-language-server: $schema=../../schemas/charts.schema.json
- chart: Prices with and without the constraint
  says: The highest offer that was dispatched, and the price that would have cleared with no constraint.
  clauses: "3"
  for each: dispatch_spells
  across: dispatched_at
  until: ends_at
  days at most: 2
  notable when: under_constraint
  show:
    - {name: Unconstrained price, steps: unconstrained_price}
    - {name: Constrained price, steps: constrained_price}

- chart: Hourly TCR payments
  says: What is due, in all, to the blocks that were dispatched above the unconstrained price.
  clauses: "4"
  for each: dispatched_blocks
  across: interval
  days at most: 31
  add up: yes
  notable when: eligible
  show:
    - {name: Payments due, bars: tcr_payment}
  marks:
    - {for each: rebalancing_payments}
