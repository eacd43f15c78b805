# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "3"
  says: >
    A participant that learns of something at its facilities that could harm system security, or the delivery of energy,
    must make reasonable efforts to tell the ISO promptly.
  binds: participant
  for each: events
  define:
    risk_notices: every one in later_events where one.event is system_risk_notified
  when: event is system_risk_found
  finding:
    - The participant knew on {occurred_on}.
    - when: any one in risk_notices
      say: It told the ISO on {earliest of one.occurred_on for each one in risk_notices}.
    - {when: not (any one in risk_notices), say: No notice to the ISO is recorded.}
  ask: Did it make reasonable efforts to tell the ISO promptly?
  examples:
    - name: a risk that is found raises the question
      given:
        - {event_id: A1, matter: A, event: system_risk_found}
        - {event_id: A2, matter: A, event: system_risk_notified}
      expect: [review, not applicable]
