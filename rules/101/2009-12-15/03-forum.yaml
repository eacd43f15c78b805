# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "3"
  says: >
    Only the Commission or Alberta's courts can decide a dispute over an ISO rule, and proceedings must be held there.
  binds: participant
  reading: Our copy has lost this subsection's number. It binds the ISO too, and the question is asked whoever began.
  for each: events
  when: event is rule_proceedings_begun
  finding: Proceedings in {matter} began on {occurred_on}.
  ask: Are they before the Commission or an Alberta court, whichever is the right one?
  examples:
    - given:
        - {event_id: A, event: rule_proceedings_begun}
        - {event_id: B, event: note}
      expect: [review, not applicable]
