# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "7"
  says: >
    A waiver or variance must state its effective date. Where they apply, it also gives an expiry date, plans for
    mitigation, reporting duties and other terms.
  binds: ISO
  reading: Whether (a) to (d) apply is the ISO's choice, so only the effective date is tested.
  for each: events
  needs: effective_on
  when: event is waiver_granted
  require: effective_on is not blank
  finding:
    - {when: effective_on is blank, say: "The grant of {matter} states no effective date."}
    - {when: effective_on is not blank, say: "The grant of {matter} takes effect on {effective_on}."}
  examples:
    - given:
        - {event_id: A, event: waiver_granted, effective_on: 2024-07-01}
        - {event_id: B, event: waiver_granted}
        - {event_id: C, event: waiver_denied}
      expect: [pass, fail, not applicable]
