# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "7"
  says: A dispute is no reason to hold back a payment, and does not suspend what the ISO has determined.
  binds: participant
  for each: events
  when: written_dispute
  finding: The dispute {matter} was submitted on {occurred_on}.
  ask: Has the participant gone on paying the ISO, and following its determination, in the meantime?
  examples:
    - given:
        - {event_id: A, event: dispute_submitted}
        - {event_id: B, event: note}
      expect: [review, not applicable]
