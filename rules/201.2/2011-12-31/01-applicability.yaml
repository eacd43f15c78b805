# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "1"
  says: The section binds pool participants and the ISO.
  reading: >
    The events of one affair have the same matter and the same participant. An event that is not in the table did not
    happen. Each appointment is a matter of its own.
  for each: events
  define:
    affair: every one in events with same (matter, participant)
    sequel: every one in affair where one.occurred_on is no earlier than occurred_on
    history: every one in affair where one.occurred_on is no later than occurred_on
