# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "1"
  says: >
    The section binds owners of transmission facilities (a) and the ISO (b). It leaves out an owner whose project was
    awarded through the ISO's competitive process.
  reading: >
    Each project is one matter, and is covered unless an event says that it was awarded by competition. An answer meets
    every request of its kind that the matter holds by that day, except under 5(2) and 9(3). There, requests may ask for
    different things, so a person judges an answer that they share. An agreed date belongs to the latest request before
    it, and of several, the one agreed last holds. A deadline's last day counts whole.
  for each: events
  define:
    project_events: every one in events with same matter
    later_events: every one in project_events where one.occurred_on is no earlier than occurred_on
    repeats: every one in later_events where one.event is event and one.occurred_on is after occurred_on
    repeated_on: earliest of one.occurred_on for each one in repeats
    repeated: any one in repeats
    own_events: every one in later_events where not repeated or one.occurred_on is before repeated_on
    covered: not (any one in project_events where one.event is project_awarded_by_competition)
