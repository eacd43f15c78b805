# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "8"
  says: Each side must make and keep its own records of a dispute.
  binds: participant
  reading: Our copy has lost this subsection's number. It binds the ISO too, and one question covers both.
  for each: events
  when: written_dispute
  finding: The dispute {matter} was submitted on {occurred_on}.
  ask: Does each side keep its own records of it?
  examples:
    - given:
        - {event_id: A, event: dispute_submitted}
        - {event_id: B, event: note}
      expect: [review, not applicable]
