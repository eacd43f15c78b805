# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "6"
  says: The ISO must publish current lists of pool participants, their assets, the status of each, and their agents.
  binds: ISO
  reading: Our copy has lost this subsection's number. We ask about the lists whenever a registration starts or changes.
  for each: events
  when: event is one of (pool_application_approved, pool_update_processed)
  finding: The registration of {participant} began or changed on {occurred_on}.
  ask: Do the lists on the website show its assets, their status, its name and its agents as they now are?
  examples:
    - given:
        - {event_id: A, event: pool_application_approved}
        - {event_id: B, event: pool_update_processed}
        - {event_id: C, event: note}
      expect: [review, review, not applicable]
