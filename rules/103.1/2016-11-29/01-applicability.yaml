# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "1"
  says: The section binds the ISO and market participants, but not a transmission owner chosen by competition.
  reading: >
    The events of one affair have the same matter and the same participant. An event that is not in the table did not
    happen. A matter is covered unless it has a confidentiality_exempt event.
  for each: events
  define:
    affair: every one in events with same (matter, participant)
    sequel: every one in affair where one.occurred_on is no earlier than occurred_on
    covered: not (any one in affair where one.event is confidentiality_exempt)
