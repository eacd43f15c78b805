# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 2(1)
  says: >
    A participant must first make reasonable efforts to settle the dispute informally with the right person at the ISO.
  binds: participant
  for each: events
  when: written_dispute
  finding: The written dispute {matter} was submitted on {occurred_on}.
  ask: Had the participant first made reasonable efforts to settle it informally?
  examples:
    - given:
        - {event_id: A1, event: dispute_submitted}
        - {event_id: A2, event: budget_dispute_submitted}
        - {event_id: A3, event: note}
        - {event_id: B1, matter: B, event: dispute_submitted}
        - {event_id: B2, matter: B, event: dispute_exempt}
        - {event_id: C, event: dispute_exempt, participant: SOUTH}
      expect: [review, review, not applicable, not applicable, not applicable, not applicable]

- clause: 2(2)
  says: A participant that does not know whom to approach may ring the ISO's reception.
  binds: participant
