# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "5"
  says: A participant must hand over everything that the ISO asked for, within the time that the request sets.
  binds: participant
  cites: 4(1)
  reading: >
    The request's due_on is the last day, and holds any later day that the ISO agreed to. We take the records' word that
    an answer was complete. Where requests in one matter outnumber the answers, a person must match them.
  for each: events
  define:
    answers: every one in sequel where one.event is compliance_information_provided
    answered: any one in answers
    answered_on: earliest of one.occurred_on for each one in answers
    requests_by_then: >
      count of one in affair
      where one.event is compliance_information_requested and one.occurred_on is no later than answered_on
    answers_in_time: >
      count of one in affair
      where one.event is compliance_information_provided and one.occurred_on is no later than due_on
    answered_in_time: answered and answered_on is no later than due_on
  when: event is compliance_information_requested
  require: answered_in_time
  review when: answered_in_time and requests_by_then > answers_in_time
  pending when: not answered and date(now) is no later than due_on
  due: due_on
  done: >
    if answered and requests_by_then > (count of one in affair where one.event is compliance_information_provided)
    then unknown "{matter} has more requests than answers" else answered
  owes: Give the ISO the information that it asked for in {matter}
  finding:
    - The ISO asked on {occurred_on} for information in {matter}, by {due_on}.
    - {when: answered, say: "It was provided on {answered_on}."}
    - {when: not answered, say: It has not been provided.}
  ask: The matter has more requests than answers. Did that answer cover this request?
  examples:
    - now: 2024-06-20 23:59
      given:
        - {event_id: A, matter: A, event: compliance_information_requested, due_on: 2024-06-14}
        - {event_id: B, matter: B, event: compliance_information_requested, due_on: 2024-06-14}
        - {event_id: C, matter: C, event: compliance_information_requested, due_on: 2024-06-19}
        - {event_id: D, matter: D, event: compliance_information_requested, due_on: 2024-06-20}
        - {event_id: E, matter: E, event: compliance_information_requested, due_on: 2024-06-21}
        - {event_id: F, matter: F, event: compliance_information_requested}
        - {event_id: G, matter: G, event: compliance_information_requested, due_on: 2024-06-14}
        - {event_id: H, matter: H, event: compliance_information_requested, due_on: 2024-06-14}
        - {event_id: I, matter: I, event: note, due_on: 2024-06-14}
      with:
        events:
          - {event_id: A2, matter: A, event: compliance_information_provided, occurred_on: 2024-06-14}
          - {event_id: A3, matter: A, event: compliance_information_requested, occurred_on: 2024-06-15}
          - {event_id: B2, matter: B, event: compliance_information_provided, occurred_on: 2024-06-15}
          - {event_id: F2, matter: F, event: compliance_information_provided}
          - {event_id: G2, matter: G, event: compliance_information_requested, occurred_on: 2024-06-10}
          - {event_id: G3, matter: G, event: compliance_information_provided, occurred_on: 2024-06-10}
          - {event_id: G4, matter: G, event: compliance_information_provided, occurred_on: 2024-06-15}
          - {event_id: H2, matter: H, event: compliance_information_requested, occurred_on: 2024-06-04}
          - {event_id: [H3, H4], matter: H, event: compliance_information_provided, occurred_on: 2024-06-10}
          - {event_id: H5, matter: H, event: compliance_information_provided, occurred_on: 2024-06-18}
      expect: [pass, fail, fail, pending, pending, unknown, review, pass, not applicable]
