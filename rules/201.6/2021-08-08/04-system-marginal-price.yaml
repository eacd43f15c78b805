# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 4(1)
  says: The system marginal price comes from dispatches (a), unless firm load is shed (b) or Section 202.7 sets it (c).
  binds: ISO
  subject to: ["2", 4(2)]
  reading: >
    Where two cases hold at once, the later in the list governs. This value is for the minute of a dispatch, and without
    price_overrides it assumes that neither (b) nor (c) held.
  for each: dispatch_spells
  needs: merit_order
  define:
    price_overrides.ends_at: if lifted_at is blank then max(now, declared_at) else lifted_at
    overrides_at_start: >
      every one in price_overrides
      where one.declared_at is no later than dispatched_at and one.ends_at is after dispatched_at
    system_marginal_price: >
      if not supplied(price_overrides) then dispatch_price
      else if (any one in overrides_at_start where one.override is not firm_load_shed)
      then unknown $/MWh "Section 202.7 sets the price here, and is checked by itself"
      else if (any one in overrides_at_start) then load_shed_price
      else dispatch_price
  gives:
    system_marginal_price: {notable when: not supplied(smp), heading: System marginal price}
  setting:
    merit_order:
      - {asset: G1, block_price: 30}
      - {asset: G2, block_price: 50}
      - {asset: G3, block_price: 80}
      - {asset: I1, asset_kind: import, block_price: 90}
      - {asset: X1, asset_kind: export, block_price: 999.99}
  examples:
    - name: imports, exports and rebalancing are left out
      given: [{asset: [G1, G2, I1, X1]}, {asset: G3, rebalancing_mw: 100}]
      gives: {system_marginal_price: 50}
    - {name: only an import is dispatched, given: {asset: I1}, gives: {system_marginal_price: unknown}}
    - name: firm load is shed from 14:20 to 14:40
      given:
        dispatched_at: [2024-06-03 14:00, 2024-06-03 14:19, 2024-06-03 14:20, 2024-06-03 14:39, 2024-06-03 14:40]
      with: {price_overrides: {}}
      gives:
        - {dispatched_at: 2024-06-03 14:19, system_marginal_price: 30}
        - {dispatched_at: 2024-06-03 14:20, system_marginal_price: 1000}
        - {dispatched_at: 2024-06-03 14:39, system_marginal_price: 1000}
        - {dispatched_at: 2024-06-03 14:40, system_marginal_price: 30}
    - name: the market is suspended as well
      with:
        price_overrides: {override: [firm_load_shed, market_suspension], declared_at: 2024-06-03 14:00, lifted_at: ""}
      gives: {system_marginal_price: unknown}

- clause: 4(1)(a)
  says: The system marginal price must be the highest marginal price of any asset other than an import or export.
  binds: ISO
  cites: "3"
  reading: Without price_overrides, a posted price that differs is unknown, since (b) or (c) may explain it.
  for each: dispatch_spells
  needs: [smp, merit_order]
  define:
    dispatch_price: >
      if can_be_priced
      then (highest of one.offer.block_price for each one in in_force
      where one.sets_price and one.offer.asset_kind is internal)
      else unknown $/MWh "a constraint holds energy back, and no block gives its rebalancing_mw"
    overridden: >
      any one in price_overrides
      where one.declared_at is no later than dispatched_at and one.ends_at is no earlier than ends_at
    smp.overridden: >
      any one in price_overrides
      where one.declared_at is no later than at and one.ends_at is no earlier than held_for after at
    last_posting: latest change in smp by at with same interval where change.at is no later than dispatched_at
    opening_price: >
      if last_posting exists then last_posting.price
      else if priced_hours[interval] exists then priced_hours[interval].closing_change.price
      else unknown $/MWh "smp has no minute prices for this hour"
    opening_ends_at: >
      if last_posting exists then last_posting.held_for after last_posting.at
      else priced_hours[interval].first_change.at
    opening_overridden: >
      any one in price_overrides
      where one.declared_at is no later than dispatched_at and one.ends_at is no earlier than opening_ends_at
    later_postings: >
      every change in smp with same interval where change.at is after dispatched_at and change.at is before ends_at
    later_prices_differ: any change in later_postings where change.price != dispatch_price and not change.overridden
  when: not overridden
  require: (opening_price = dispatch_price or opening_overridden) and not later_prices_differ
  finding:
    - From {dispatched_at} to {ends_at} the dispatches give {dispatch_price}.
    - The posted price at the start was {opening_price}.
    - when: later_prices_differ
      say: >
        At {earliest of change.at for each change in later_postings
        where change.price != dispatch_price and not change.overridden} the ISO posted a price that differs.
  setting:
    merit_order: [{asset: G1, block_price: 30}, {asset: G2, block_price: 50}]
    price_overrides: []
  examples:
    - {name: to the cent, with: {smp: {price: 30}}, expect: pass}
    - {name: a cent high, with: {smp: {price: 30.01}}, expect: fail}
    - {name: a cent low, with: {smp: {price: 29.99}}, expect: fail}
    - name: the price moves with the dispatch
      given: [{asset: G1}, {asset: G2, dispatched_at: 2024-06-03 14:30}]
      with: {smp: [{price: 30}, {at: 2024-06-03 14:30, price: 50}]}
      expect: [pass, pass]
    - name: the price moves a minute late
      given: [{asset: G1}, {asset: G2, dispatched_at: 2024-06-03 14:30}]
      with: {smp: [{price: 30}, {at: 2024-06-03 14:31, price: 50}]}
      expect: [pass, fail]
    - name: the price moves a minute early
      given: [{asset: G1}, {asset: G2, dispatched_at: 2024-06-03 14:30}]
      with: {smp: [{price: 30}, {at: 2024-06-03 14:29, price: 50}]}
      expect: [fail, pass]
    - name: the price carries over from the hour before
      with: {smp: [{at: 2024-06-03 13:50, price: 30}, {at: 2024-06-03 14:10, price: 30}]}
      expect: pass
    - {name: no price in the hour, with: {smp: {at: 2024-06-03 13:50}}, expect: unknown}
    - {name: overrides not supplied, with: {smp: {price: 1000}}, without: [price_overrides], expect: unknown}
    - name: the minutes of a load shed are left to (b)
      given:
        dispatched_at: [2024-06-03 14:00, 2024-06-03 14:25, 2024-06-03 14:30]
      with:
        price_overrides: {}
        smp: [{price: 30}, {at: 2024-06-03 14:20, price: 1000}, {at: 2024-06-03 14:40, price: 30}]
      expect: [pass, pass]  # and no finding from 14:25 to 14:30
    - name: the load shed price starts a minute early
      with:
        price_overrides: {}
        smp: [{price: 30}, {at: 2024-06-03 14:19, price: 1000}, {at: 2024-06-03 14:40, price: 30}]
      expect: fail
    - name: the load shed price stays a minute too long
      given:
        dispatched_at: [2024-06-03 14:00, 2024-06-03 14:20, 2024-06-03 14:30]
      with:
        price_overrides: {}
        smp: [{price: 30}, {at: 2024-06-03 14:20, price: 1000}, {at: 2024-06-03 14:41, price: 30}]
      expect: [pass, fail]  # and no finding from 14:20 to 14:30
    - name: one load shed opens the hour, and in the next hour the price of another outlasts it
      given: {dispatched_at: [2024-06-03 14:00, 2024-06-03 15:00]}
      with:
        merit_order: {interval: 2024-06-03 15:00}
        price_overrides: [{declared_at: 2024-06-03 14:00}, {declared_at: 2024-06-03 15:20, lifted_at: 2024-06-03 15:40}]
        smp:
          - {at: [2024-06-03 14:00, 2024-06-03 15:20], price: 1000}
          - {at: [2024-06-03 14:40, 2024-06-03 15:00, 2024-06-03 15:41], price: 30}
      expect: [pass, fail]

- clause: 4(1)(a)
  part: stated demand
  says: At a given demand, the price is that of the dearest internal block needed to meet it, taking the cheapest first.
  reading: >
    Imports help to meet the demand but set no price, and export bids are not supply. Every block is taken to be
    divisible and free of constraints. A demand that ends exactly at the top of a block does not reach the next one.
  for each: stated_demands
  define:
    merit_order.supply_mw: if asset_kind is export then 0 MW else available_mw
    merit_order.top_mw: >
      running total of supply_mw per interval
      by block_price ascending and (if asset_kind is internal then 0 else 1) ascending
    merit_order.foot_mw: top_mw - supply_mw
    merit_order.can_set_price: asset_kind is internal and available_mw > 0 MW
    stack_mw: sum of one.supply_mw for each one in merit_order with same interval
    price_at_demand: >
      if not (offered_hours[interval] exists) then unknown $/MWh "merit_order has no blocks for this hour"
      else if stated_demand_mw > stack_mw then unknown $/MWh "the demand is beyond the top of the merit order"
      else (highest of one.block_price for each one in merit_order with same interval
      where one.can_set_price and one.foot_mw < stated_demand_mw)
  gives:
    price_at_demand: {heading: Price}
  setting:
    merit_order:
      - {asset: A1, asset_kind: import, block_price: 0, available_mw: 50}
      - {asset: G1, block_price: 0}
      - {asset: G2, block_price: 30}
      - {asset: G3, block_price: 45, available_mw: 0}
      - {asset: I2, asset_kind: import, block_price: 50, available_mw: 50}
      - {asset: G4, block_price: 80}
      - {asset: X1, asset_kind: export, block_price: 20}
  examples:
    - given: [{stated_demand_mw: [10, 150, 150.1, 300, 300.1, 400, 400.1]}, {interval: 2024-06-03 15:00}]
      gives:
        - {stated_demand_mw: 10, price_at_demand: 0}
        - {stated_demand_mw: 150, price_at_demand: 0}
        - {stated_demand_mw: 150.1, price_at_demand: 30}
        - {stated_demand_mw: 300, price_at_demand: 30}
        - {stated_demand_mw: 300.1, price_at_demand: 80}
        - {stated_demand_mw: 400, price_at_demand: 80}
        - {stated_demand_mw: 400.1, price_at_demand: unknown}
        - {interval: 2024-06-03 15:00, price_at_demand: unknown}

- clause: 4(1)(a)
  part: hourly load
  says: The load that a merit order gives for its hour is priced in the same way as a stated demand.
  reading: >
    Alberta internal load includes demand that is met on site, outside the merit order. The price at that load is
    therefore only a guide, and we test no posted price against it.
  for each: offered_hours
  tables:
    offered_hours:
      means: An hour that has a merit order.
      label: "{interval}"
      from: merit_order
      per: [interval]
  define:
    with_load: every one in merit_order with same interval where one.alberta_internal_load is not blank
    highest_load: highest of one.alberta_internal_load for each one in with_load
    internal_load: >
      if highest_load = (lowest of one.alberta_internal_load for each one in with_load) then highest_load
      else unknown MW "the hour's blocks give different loads"
    offered_supply: sum of one.supply_mw for each one in merit_order with same interval
    price_at_load: >
      if internal_load > offered_supply then unknown $/MWh "the demand is beyond the top of the merit order"
      else (highest of one.block_price for each one in merit_order with same interval
      where one.can_set_price and one.foot_mw < internal_load)
  gives:
    internal_load: {when: any one in with_load, heading: Load}
    offered_supply: {when: any one in with_load, heading: Supply offered}
    price_at_load: {when: any one in with_load, heading: Price}
  examples:
    - name: at the top of a block
      given: [{asset: G1, alberta_internal_load: 100}, {asset: G2, block_price: 50}, {asset: X1, asset_kind: export}]
      gives: {internal_load: 100, offered_supply: 200, price_at_load: 30}
    - name: just into the next block
      given: [{asset: G1, alberta_internal_load: 100.1}, {asset: G2, block_price: 50, available_mw: 0.1}]
      gives: {price_at_load: 50}
    - {name: at the top of the stack, given: {alberta_internal_load: 100}, gives: {price_at_load: 30}}
    - {name: beyond the stack, given: {alberta_internal_load: 100.1}, gives: {price_at_load: unknown}}
    - {name: no load is given, given: {asset: G1}, gives: {price_at_load: none}}
    - name: two loads for one hour
      given: [{asset: G1, alberta_internal_load: 50}, {asset: G2, alberta_internal_load: 60}]
      gives: {internal_load: unknown, price_at_load: unknown}

- clause: 4(1)(b)
  says: While the ISO has directed that firm load be shed, the system marginal price must be {load_shed_price}.
  binds: ISO
  cites: 202.2 5(1)
  reading: The price applies from the directive until it is lifted. If Section 202.7 also applied, a person must decide.
  for each: price_overrides
  needs: smp
  figures:
    load_shed_price: 1000 $/MWh
  define:
    smp.holds_until: >
      if next_change exists or not (priced_hours[1 hour after interval] exists) then held_for after at
      else priced_hours[1 hour after interval].first_change.at
    postings: every change in smp where change.at is before ends_at and change.holds_until is after declared_at
    priced_time: sum of min(change.holds_until, ends_at) - max(change.at, declared_at) for each change in postings
    mispriced_time: >
      sum of min(change.holds_until, ends_at) - max(change.at, declared_at) for each change in postings
      where change.price != load_shed_price
    priced_throughout: >
      if ends_at is after declared_at and priced_time = ends_at - declared_at then yes
      else unknown "smp does not cover the load shed from start to end"
  when: override is firm_load_shed
  # The time comes out negative where the records lift a load shed before it began, which shows no breach.
  require: mispriced_time <= 0 minutes and priced_throughout
  review when: >
    any one in price_overrides
    where one.override is not firm_load_shed and one.declared_at is before ends_at and one.ends_at is after declared_at
  finding: >
    Firm load was shed for {ends_at - declared_at}. The posted prices cover {priced_time} of that, and differ from
    {load_shed_price} for {mispriced_time}.
  ask: Did Section 202.7 set the price for some of these minutes?
  examples:
    - name: exactly the minutes of the load shed
      with:
        smp:
          - {at: [2024-06-03 14:00, 2024-06-03 14:40, 2024-06-03 14:50], price: 30}
          - {at: 2024-06-03 14:20, price: 1000}
      expect: pass
    - {name: a minute late, with: {smp: [{price: 30}, {at: 2024-06-03 14:21, price: 1000}]}, expect: fail}
    - {name: over a minute early, with: {smp: [{price: 1000}, {at: 2024-06-03 14:39, price: 30}]}, expect: fail}
    - {name: a cent low, with: {smp: {price: 999.99}}, expect: fail}
    - {name: a cent high, with: {smp: {price: 1000.01}}, expect: fail}
    - name: the price carries into the next hour
      given: {lifted_at: 2024-06-03 15:10}
      with: {smp: [{price: 1000}, {at: 2024-06-03 15:10, price: 30}]}
      expect: pass
    - {name: the prices stop short, given: {lifted_at: 2024-06-03 15:01}, with: {smp: {price: 1000}}, expect: unknown}
    - {name: not yet lifted, given: {lifted_at: ""}, now: 2024-06-03 14:50, with: {smp: {price: 1000}}, expect: pass}
    - name: lifted before it began, or as it began, whatever the price
      given:
        - {declared_at: 2024-06-03 14:20, lifted_at: 2024-06-03 14:10}
        - {declared_at: 2024-06-03 14:25, lifted_at: 2024-06-03 14:25}
        - {declared_at: 2024-06-03 14:50, lifted_at: 2024-06-03 14:40}
      with: {smp: [{price: 30}, {at: 2024-06-03 14:30, price: 1000}]}
      expect: [unknown, unknown, unknown]
    - name: a suspension overlaps it
      given: [{override: firm_load_shed}, {override: market_suspension, declared_at: 2024-06-03 14:39}]
      with: {smp: {price: 30}}
      expect: [review, not applicable]
    - name: suspensions only touch it
      given:
        - {override: firm_load_shed}
        - {override: market_suspension, declared_at: 2024-06-03 14:40, lifted_at: ""}
        - {override: market_suspension, declared_at: 2024-06-03 14:00, lifted_at: 2024-06-03 14:20}
      with: {smp: {price: 30}}
      expect: [fail, not applicable, not applicable]

- clause: 4(1)(c)
  says: While the market is suspended or limited, the price must follow Section 202.7.
  binds: ISO
  cites: Section 202.7
  for each: price_overrides
  when: override is not firm_load_shed
  finding: The records show {override} from {declared_at}. Section 202.7 5 and 11 test the prices.
  ask: Were the prices for those minutes set as Section 202.7 requires?
  examples:
    - given: {override: [market_suspension, limited_operations, firm_load_shed]}
      expect: [review, review, not applicable]

- clause: 4(2)
  says: The reference price must not set the system marginal price.
  binds: ISO
  notwithstanding: 4(1)(a)
  cites: "6"
  reading: >
    A posted price that equals the reference price, to the cent, is in order if the dearest dispatched block has that
    price too. The merit order holds offers only, so the reference price never enters our own calculation.
  for each: dispatch_spells
  needs: [smp, merit_order, gas_prices]
  define:
    reference_in_cents: round reference_in_force to 0.01 $/MWh half up
  when: >
    not overridden
    and (opening_price = reference_in_cents or (any change in later_postings where change.price = reference_in_cents))
  require: dispatch_price = reference_in_cents or (opening_price = dispatch_price and not later_prices_differ)
  finding: The reference price is {reference_in_cents}, and the dispatches give {dispatch_price}.
  setting:
    merit_order: [{asset: G1, block_price: 30}, {asset: G2, block_price: 29.99}]
    gas_prices: {gas_month: [2024-05-01, 2024-06-01], gas_price: 2.40}
    price_overrides: []
  examples:
    - {name: a block has that price, given: {asset: G1}, with: {smp: {price: 30}}, expect: pass}
    - {name: no block has that price, given: {asset: G2}, with: {smp: {price: 30}}, expect: fail}
    - name: a reference price of $30.125 is posted as $30.13
      without: [gas_prices]
      with: {smp: {price: 30.13}, gas_prices: {gas_month: 2024-05-01, gas_price: 2.41}}
      expect: fail
    - {name: another price, given: {asset: G2}, with: {smp: {price: 29.99}}, expect: not applicable}
    - name: the reference price is not known, but the dispatches explain the posted price
      with: {smp: {price: 30}, gas_prices: {gas_month: 2024-05-20, gas_price: "", adopted_at: 2024-05-20 00:00}}
      expect: pass
    - name: it is posted later on
      given: {asset: G2}
      with: {smp: [{price: 29.99}, {at: 2024-06-03 14:59, price: 30}]}
      expect: fail
    - name: the market is suspended
      given: {asset: G2}
      with:
        smp: {price: 30}
        price_overrides: {override: market_suspension, declared_at: 2024-06-03 14:00, lifted_at: 2024-06-03 15:00}
      expect: not applicable
