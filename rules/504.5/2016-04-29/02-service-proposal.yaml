# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "2"
  says: The owner must give a service proposal by the day in the ISO's request, or by another that the ISO agrees to.
  binds: participant
  for each: events
  define:
    proposal_agreement: >
      latest one in own_events by occurred_on where one.event is service_proposal_date_agreed
    proposal_due_on: if proposal_agreement exists then proposal_agreement.due_on else due_on
    proposal_answers: every one in later_events where one.event is service_proposal_provided
    proposal_given: any one in proposal_answers
  when: event is service_proposal_requested and covered
  require: any one in proposal_answers where one.occurred_on is no later than proposal_due_on
  pending when: date(now) is no later than proposal_due_on
  due: proposal_due_on
  done: proposal_given
  owes: Give the ISO the service proposal for {matter}
  finding:
    - On the request of {occurred_on}, the service proposal was due by {proposal_due_on}.
    - when: proposal_given
      say: It came on {earliest of one.occurred_on for each one in proposal_answers}.
    - {when: not proposal_given, say: None is recorded.}
  examples:
    - name: on the last day, a day late, before the request, and still open
      now: 2024-07-22 23:59
      given:
        - {event_id: A1, matter: A, event: service_proposal_requested, due_on: 2024-06-24}
        - {event_id: A2, matter: A, event: service_proposal_provided, occurred_on: 2024-06-24}
        - {event_id: B1, matter: B, event: service_proposal_requested, due_on: 2024-06-24}
        - {event_id: C1, matter: C, event: service_proposal_requested, due_on: 2024-07-22}
        - {event_id: D1, matter: D, event: service_proposal_requested, due_on: 2024-07-21}
        - {event_id: E1, matter: E, event: service_proposal_requested, due_on: 2024-06-24}
        - {event_id: F1, matter: F, event: service_proposal_requested, due_on: ""}
        - {event_id: G1, matter: G, event: service_proposal_requested, due_on: 2024-06-24}
        - {event_id: J1, matter: J, event: service_proposal_requested, due_on: 2024-06-24}
      with:
        events:
          - {event_id: B2, matter: B, event: service_proposal_provided, occurred_on: 2024-06-02}
          - {event_id: B3, matter: B, event: service_proposal_provided, occurred_on: 2024-06-25}
          - {event_id: E2, matter: E, event: project_awarded_by_competition}
          - {event_id: F2, matter: F, event: service_proposal_provided, occurred_on: 2024-06-04}
          - {event_id: G2, matter: G, event: service_proposal_date_agreed, due_on: 2024-06-10}
          - {event_id: G3, matter: G, event: service_proposal_date_agreed, occurred_on: 2024-06-05, due_on: 2024-07-02}
          - {event_id: G4, matter: G, event: service_proposal_provided, occurred_on: 2024-07-02}
          - {event_id: J2, matter: J, event: service_proposal_requested, occurred_on: 2024-06-25, due_on: 2024-07-22}
          - {event_id: J3, matter: J, event: service_proposal_date_agreed, occurred_on: 2024-06-25, due_on: 2024-07-02}
          - {event_id: J4, matter: J, event: service_proposal_provided, occurred_on: 2024-07-02}
      expect: [pass, not applicable, fail, pending, fail, not applicable, unknown, pass, fail]
