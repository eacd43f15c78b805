# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 3(1)
  says: An asset's marginal price is the price of its dearest block that is dispatched.
  binds: ISO
  subject to: ["2", 3(2)]
  for each: asset_dispatches
  needs: merit_order
  tables:
    asset_dispatches:
      means: A minute at which an asset's dispatch is stated.
      label: "{asset} from {dispatched_at}"
      from: block_dispatches
      per: [interval, dispatched_at, asset]
  define:
    pricing_blocks: >
      every one in block_dispatches with same (interval, asset)
      where one.dispatched_at is no later than dispatched_at and one.ends_at is after dispatched_at and one.sets_price
    asset_marginal_price: >
      if dispatch_spells[interval, dispatched_at].can_be_priced
      then (highest of one.offer.block_price for each one in pricing_blocks)
      else unknown $/MWh "a constraint holds energy back, and no block gives its rebalancing_mw"
  gives:
    asset_marginal_price:
      when: any one in pricing_blocks
      notable when: dispatched_at is after interval
      heading: Asset marginal price
  setting:
    merit_order:
      - {interval: [2024-06-03 14:00, 2024-06-03 15:00], block: "0", block_price: 10}
      - {interval: [2024-06-03 14:00, 2024-06-03 15:00], block: "1", block_price: 45}
      - {asset: X1, asset_kind: export, block_price: 999.99}
  examples:
    - name: the price follows the dearest block in use
      given:
        - {block: "0"}
        - {block: "1", dispatched_mw: 0}
        - {block: "1", dispatched_at: 2024-06-03 14:10, dispatched_mw: 0.1}
        - {block: "1", dispatched_at: 2024-06-03 14:20, dispatched_mw: 0}
        - {block: "0", dispatched_at: 2024-06-03 14:30, dispatched_mw: 0}
        - {block: "1", dispatched_at: 2024-06-03 14:40}
        - {asset: X1}
      gives:
        - {asset: G1, dispatched_at: 2024-06-03 14:00, asset_marginal_price: 10}
        - {asset: G1, dispatched_at: 2024-06-03 14:10, asset_marginal_price: 45}
        - {asset: G1, dispatched_at: 2024-06-03 14:20, asset_marginal_price: 10}
        - {asset: G1, dispatched_at: 2024-06-03 14:30, asset_marginal_price: none}
        - {asset: G1, dispatched_at: 2024-06-03 14:40, asset_marginal_price: 45}
        - {asset: X1, asset_marginal_price: 999.99}
    - {name: a block that was not offered, given: {block: "2"}, gives: {asset_marginal_price: unknown}}
    - name: an hour whose records start late
      given: {dispatched_at: 2024-06-03 14:01}
      gives: {asset_marginal_price: unknown}
    - name: a block in use is not restated in the next hour
      given: [{block: "0"}, {block: "1", dispatched_mw: 0.1}, {block: "0", dispatched_at: 2024-06-03 15:00}]
      gives: {dispatched_at: 2024-06-03 15:00, asset_marginal_price: unknown}
    - name: a block that stopped, or is no longer offered, need not be restated
      given:
        - {block: ["0", "1"]}
        - {asset: X1}
        - {block: "1", dispatched_at: 2024-06-03 14:59, dispatched_mw: 0}
        - {block: "0", dispatched_at: 2024-06-03 15:00}
      gives: {dispatched_at: 2024-06-03 15:00, asset_marginal_price: 10}
    - name: a block that is wholly for rebalancing is left out
      given: [{block: "0"}, {block: "1", rebalancing_mw: 100}]
      gives: {asset_marginal_price: 10}
    - name: a block that is partly for rebalancing still counts
      given: [{block: "0"}, {block: "1", rebalancing_mw: 99.9}]
      gives: {asset_marginal_price: 45}
    - name: energy is held back, and nothing says which blocks rebalance it
      given: [{block: "0", dispatched_mw: 99.9, constrained_mw: 0.1}, {block: "1"}]
      gives: {asset_marginal_price: unknown}
    - name: energy is held back, and no block rebalances it
      given: [{block: "0", dispatched_mw: 50, constrained_mw: 50}, {block: "1", rebalancing_mw: 0}]
      gives: {asset_marginal_price: 45}

- clause: 3(2)
  says: The part of a block that earns a TCR payment has no say in the asset's marginal price.
  binds: ISO
  reading: >
    The section does not say which MW earn the payment, so we take them from rebalancing_mw, where a blank is none.
    While a constraint holds energy back, some block must give that column, if only as 0, or prices are unknown.
  for each: block_dispatches
  define:
    sets_price: dispatched_mw > (if rebalancing_mw is blank then 0 MW else rebalancing_mw)
    dispatch_spells.can_be_priced: >
      fully_recorded
      and (not (any one in in_force where one.held_back_mw > 0 MW)
      or (any one in in_force where one.rebalancing_mw is not blank))
