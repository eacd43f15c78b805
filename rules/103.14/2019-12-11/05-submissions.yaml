# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 5(a)
  says: A request must be written, on the ISO's form.
  binds: participant
  reading: We do not hold the form. A request whose contents do not list iso_form is a question.
  for each: events
  needs: contents
  when: event is waiver_requested
  require: includes(contents, "iso_form")
  if missed: review
  finding: The request {matter} holds {contents}.
  ask: Was it made in writing, on the ISO's form?
  examples:
    - given:
        - {event_id: A, event: waiver_requested, contents: iso_form}
        - {event_id: B, event: waiver_requested, contents: safety_risk}
        - {event_id: C}
      expect: [pass, review, not applicable]

- clause: 5(b)
  says: The participant must answer when the ISO asks for more information or a revised request.
  binds: participant
  reading: >
    The text sets no time, so silence is a question, and so is missing a day that the ISO set. An answer that comes
    after a further request is taken to belong to that one.
  for each: events
  define:
    waiver_answers: >
      every one in events with same (participant, matter)
      where one.event is waiver_information_provided and one.occurred_on is no earlier than occurred_on
    waiver_first_answer_on: earliest of one.occurred_on for each one in waiver_answers
    waiver_further_requests: >
      count of one in events with same (participant, matter) where one.event is waiver_information_requested
      and one.occurred_on is after occurred_on and one.occurred_on is before waiver_first_answer_on
    waiver_replied: (count of one in waiver_answers) > 0
    waiver_answered: waiver_replied and (count of one in waiver_answers) > waiver_further_requests
  when: event is waiver_information_requested and due_on is blank
  require: waiver_answered
  if missed: review
  finding: The ISO asked about {matter} on {occurred_on}.
  ask: No answer to this request is recorded. Is one on its way?
  examples:
    - given:
        - {event_id: A, matter: M1, event: waiver_information_requested}
        - {event_id: B, matter: M1, event: waiver_information_provided}
        - {event_id: C, matter: M1, event: waiver_information_requested, occurred_on: 2024-06-04}
        - {event_id: D, matter: M2, event: waiver_information_requested}
        - {event_id: E, matter: M2, event: waiver_information_requested, due_on: 2024-06-10}
      expect: [pass, not applicable, review, review, not applicable]
    - name: one answer does not meet two requests, or another participant's
      given:
        - {event_id: A, event: waiver_information_requested}
        - {event_id: B, event: waiver_information_requested, occurred_on: 2024-06-04}
        - {event_id: C, event: waiver_information_provided, occurred_on: 2024-06-05}
        - {event_id: D, event: waiver_information_requested, occurred_on: 2024-06-05, participant: SOUTH}
        - {event_id: E, matter: M2, event: waiver_information_requested}
        - {event_id: F, matter: M2, occurred_on: 2024-06-04}
        - {event_id: G, matter: M2, event: waiver_information_provided, occurred_on: 2024-06-05}
        - {event_id: H, matter: M2, event: waiver_information_requested, occurred_on: 2024-06-05}
      expect: [review, pass, not applicable, review, pass, not applicable, not applicable, pass]

- clause: 5(b)
  part: by a set day
  says: Where the ISO sets a day for the answer, the participant should keep to it.
  binds: participant
  for each: events
  when: event is waiver_information_requested and due_on is not blank
  require: waiver_answered and waiver_first_answer_on is no later than due_on
  if missed: review
  pending when: date(now) is no later than due_on
  due: due_on
  done: waiver_replied
  owes: Answer the ISO's questions on {matter}
  finding: The ISO asked about {matter} on {occurred_on}, and wanted an answer by {due_on}.
  ask:
    - when: waiver_answered or not waiver_replied
      say: None had come by then. Did the ISO allow more time?
    - when: waiver_replied and not waiver_answered
      say: The answer of {waiver_first_answer_on} came after a further request. Did it meet this one too, and in time?
  examples:
    - now: 2024-06-10 23:59
      given:
        - {event_id: A, matter: M1, event: waiver_information_requested, due_on: 2024-06-05}
        - {event_id: B, matter: M1, event: waiver_information_requested, due_on: 2024-06-04}
        - {event_id: C, matter: M1, event: waiver_information_provided, occurred_on: 2024-06-05, due_on: 2024-06-05}
        - {event_id: D, matter: M1, event: waiver_information_provided, occurred_on: 2024-06-07}
        - {event_id: E, matter: M2, event: waiver_information_requested, due_on: 2024-06-10}
        - {event_id: F, matter: M2, event: waiver_information_requested, due_on: 2024-06-09}
        - {event_id: G, matter: M2, event: waiver_information_requested}
      expect: [pass, review, not applicable, not applicable, pending, review, not applicable]

- clause: 5(c)
  says: The participant must tell the ISO, as soon as it can, if the facts behind a request materially change.
  binds: participant
  for each: events
  define:
    waiver_held: >
      any one in events with same matter where one.event is waiver_granted and one.occurred_on is before occurred_on
    waiver_change_notices: >
      every one in events with same matter
      where one.event is waiver_change_notified and one.occurred_on is no earlier than occurred_on
  when: event is waiver_facts_changed and not waiver_held
  finding:
    - The facts behind {matter} changed on {occurred_on}.
    - {when: (count of one in waiver_change_notices) = 0, say: No notice is recorded.}
    - when: (count of one in waiver_change_notices) > 0
      say: The ISO was told on {earliest of one.occurred_on for each one in waiver_change_notices}.
  ask: Was the ISO told as soon as was practicable?
  examples:
    - given:
        - {event_id: A, event: waiver_facts_changed}
        - {event_id: B, event: waiver_granted}
        - {event_id: C, event: waiver_facts_changed, occurred_on: 2024-06-04}
        - {event_id: D, event: waiver_facts_changed, occurred_on: 2024-06-04, matter: M2}
        - {event_id: E, matter: M2}
      expect: [review, not applicable, not applicable, review, not applicable]
