# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "6"
  says: The proponent must keep enough records to show that it complies, and open them to the ISO on reasonable notice.
  binds: participant
  for each: events
  when: event is intertie_records_requested
  finding: The ISO asked for the records on {occurred_on}.
  ask: Were they enough to verify compliance, and were they made available?
  examples:
    - name: a request raises the question
      given:
        - {event_id: A1, matter: A, event: intertie_records_requested}
        - {event_id: A2, matter: A, event: intertie_proposed}
      expect: [review, not applicable]
