# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 14(1)
  says: The ISO may keep what it gathers for as long as it sees fit.
  binds: ISO

- clause: 14(2)
  says: If the participant asks in writing, the ISO must give back its paper originals within a reasonable time.
  binds: ISO
  notwithstanding: 14(1)
  for each: events
  define:
    returns: every one in sequel where one.event is compliance_originals_returned
  when: event is compliance_originals_requested
  finding:
    - The participant asked on {occurred_on} for its originals in {matter}.
    - {when: any one in returns, say: "They went back on {earliest of one.occurred_on for each one in returns}."}
    - {when: not (any one in returns), say: They have not gone back.}
  ask: Is the time taken reasonable?
  examples:
    - given:
        - {event_id: A, event: compliance_originals_requested}
        - {event_id: B, event: note}
      expect: [review, not applicable]
