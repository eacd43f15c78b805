# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "2"
  says: Only a registered pool participant may exchange energy through the pool, or provide ancillary services.
  binds: participant
  reading: A registration includes its first and last day.
  for each: events
  needs: participants
  define:
    registered: >
      any entry in participants with same participant where entry.registered_from is no later than occurred_on
      and (entry.registered_to is blank or entry.registered_to is no earlier than occurred_on)
  when: event is pool_trading_began
  require: registered
  finding:
    - "{participant} began to trade on {occurred_on}."
    - {when: registered, say: It was registered that day.}
    - {when: not registered, say: The register does not show it on that day.}
  examples:
    - given:
        - {event_id: A1, event: pool_trading_began, occurred_on: 2024-06-02}
        - {event_id: A2, event: pool_trading_began, occurred_on: 2024-06-03}
        - {event_id: A3, event: pool_trading_began, occurred_on: 2024-06-05}
        - {event_id: A4, event: pool_trading_began, occurred_on: 2024-06-06}
        - {event_id: B1, event: pool_trading_began, participant: SOUTH}
        - {event_id: B2, event: pool_trading_began, participant: WEST}
        - {event_id: C, event: note}
      with:
        participants:
          - {registered_from: 2024-06-03, registered_to: 2024-06-05}
          - {participant: SOUTH}
      expect: [fail, pass, pass, fail, pass, fail, not applicable]
