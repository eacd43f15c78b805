# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 5(1)
  says: An energy import offer or export bid is due more than {offer_lead} ahead, and at the latest as the hour starts.
  reading: >
    The term sheet gives both times, and does not say how they fit together. An offer that meets the first passes, one
    that misses the second fails, and one in between is for a person to judge. The first is worded "prior to", so the
    instant itself is not in time. Ancillary services are not held to either.
  define:
    on_time: submitted_at is before deadline
  review when: not on_time and submitted_at is no later than interval
  finding: Submitted at {submitted_at}; it was due before {deadline}, and at the latest at {time(interval)}.
  otherwise: It cannot be dispatched.
  ask: It came between the two times that the term sheet gives. Was it still in time?
  examples:
    - name: each side of both times
      given:
        - {asset: A1, submitted_at: 2024-06-03 11:59:59}
        - {asset: A2, submitted_at: 2024-06-03 12:00}
        - {asset: A3, submitted_at: 2024-06-03 14:00}
        - {asset: A4, submitted_at: 2024-06-03 14:00:01, direction: export}
        - {asset: A5, submitted_at: 2024-06-03 14:30, product: ancillary}
      expect: [pass, review, review, fail, not applicable]

- clause: 5(3)
  says: A participant must restate its capability when it cannot get transmission, or has its schedule curtailed.
  reading: >
    A restatement answers an event if it comes at or after it, and is for no more than what remained. One may still
    come until the hour ends. Any change to a schedule calls for one, so a curtailment by anyone is a trigger.
  define:
    lost_transmission: kind is one of (not_procured, curtailed_by_provider, curtailed_by_iso)
  examples:
    - name: each kind of curtailment is a trigger, and the restatement must be late enough and low enough
      given:
        - {event_id: E1, kind: not_procured, occurred_at: 2024-06-03 13:10}
        - {event_id: E2, kind: curtailed_by_provider, occurred_at: 2024-06-03 13:10:01}
        - {event_id: E3, kind: curtailed_by_iso, remaining_mw: 69.9}
        - {event_id: E4, kind: capability_change}
        - {event_id: E5, interval: 2024-06-03 15:00}
      with: {restatements: {mw: 70, submitted_at: 2024-06-03 13:10}}
      now: 2024-06-03 15:00
      expect: [pass, fail, fail, not applicable, pending]
    - {name: the hour is not over, with: {restatements: []}, now: 2024-06-03 14:59:59, expect: pending}

- clause: 5(5)
  says: An import must be offered at {price_floor} (a), and an export bid at {price_cap} (b).
  binds: participant
  reading: The prices are those of the energy market, so ancillary services are not held to them.
  for each: interchange_offers
  figures:
    price_floor: 0 $/MWh
    price_cap: 999.99 $/MWh
  define:
    fixed_price: if direction is import then price_floor else price_cap
  when: product is not ancillary
  require: price = fixed_price
  finding: The {direction} is priced at {price}, where it must be {fixed_price}.
  otherwise: Its tags do not pass validation (7(6)(d)).
  examples:
    - name: a cent either way fails
      given:
        - {asset: A1, price: 0}
        - {asset: A2, price: 0.01}
        - {asset: A3, price: -0.01}
        - {asset: A4, price: 999.99}
        - {asset: X1, direction: export, price: 999.99}
        - {asset: X2, direction: export, price: 999.98}
        - {asset: X3, direction: export, price: 1000}
        - {asset: S1, product: ancillary, price: 12}
        - {asset: S2, price: ""}
      expect: [pass, fail, fail, fail, pass, fail, fail, not applicable, unknown]
