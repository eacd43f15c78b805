# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 6(1)
  says: The ISO may close the file if {time_to_object} pass from the delivery of its decision without an objection.
  binds: ISO
  reading: >
    Closing the file on a decision before that time is up fails. A file that is closed with no decision, or after an
    objection in time, is a question, since the dispute may have been withdrawn or settled.
  for each: events
  figures:
    time_to_object: 30 business days
  define:
    deliveries: >
      every one in affair where one.event is dispute_decided and one.occurred_on is no later than occurred_on
    delivered: any one in deliveries
    delivered_on: latest of one.occurred_on for each one in deliveries
    objection_due: time_to_object after delivered_on
    objections: >
      every one in affair where one.event is dispute_objection_made and one.occurred_on is no earlier than delivered_on
    objected: any one in objections
    objected_on: earliest of one.occurred_on for each one in objections
    objected_in_time: objected and objected_on is no later than objection_due
  when: event is dispute_file_closed and covered
  require: occurred_on is after objection_due
  review when: not delivered or objected_in_time
  finding:
    - The ISO closed {matter} on {occurred_on}.
    - {when: delivered, say: "Its decision of {delivered_on} was open to objection until {objection_due}."}
    - {when: not delivered, say: It had delivered no decision.}
    - {when: delivered and objected, say: "The participant objected on {objected_on}."}
  ask: Had the dispute been withdrawn or settled in some other way?
  examples:
    - given:
        - {event_id: A1, matter: A, event: dispute_file_closed, occurred_on: 2024-06-03}
        - {event_id: A2, matter: A, event: dispute_file_closed, occurred_on: 2024-07-16}
        - {event_id: A3, matter: A, event: dispute_file_closed, occurred_on: 2024-07-17}
        - {event_id: B1, matter: B, event: dispute_file_closed, occurred_on: 2024-07-18}
        - {event_id: B2, matter: C, event: dispute_file_closed, occurred_on: 2024-07-18}
        - {event_id: B3, matter: D, event: dispute_file_closed, occurred_on: 2024-07-18}
        - {event_id: B4, matter: E, event: dispute_file_closed, occurred_on: 2024-07-18}
        - {event_id: C, matter: A, event: dispute_decided}
      with:
        events:
          - {event_id: D1, matter: B, event: dispute_decided}
          - {event_id: D2, matter: C, event: dispute_decided}
          - {event_id: E, matter: A, event: dispute_decided, occurred_on: 2024-05-01}
          - {event_id: F, matter: A, event: dispute_objection_made, occurred_on: 2024-06-02}
          - {event_id: G, matter: B, event: dispute_objection_made, occurred_on: 2024-07-16}
          - {event_id: H1, matter: B, event: dispute_objection_made, occurred_on: 2024-07-17}
          - {event_id: H2, matter: C, event: dispute_objection_made, occurred_on: 2024-07-17}
          - {event_id: I, matter: D, event: dispute_decided, occurred_on: 2024-07-19}
          - {event_id: J, matter: E, event: dispute_exempt}
      expect: [fail, fail, pass, review, pass, review, not applicable, not applicable]

- clause: 6(1)
  part: objection
  says: A participant that wants the file kept open has {time_to_object} to object to the decision.
  binds: participant
  reading: >
    Nobody has to object, so silence gives no finding once the time is up. A late objection breaks no rule, but leaves
    the ISO free to close the file.
  for each: events
  when: event is dispute_decided and covered and (objected or date(now) is no later than objection_due)
  require: objected_in_time
  if missed: review
  pending when: not objected
  due: objection_due
  done: objected
  owes: Make any objection to the decision in {matter}
  finding:
    - The decision in {matter} came on {occurred_on}, so any objection was due by {objection_due}.
    - {when: objected, say: "One was made on {objected_on}."}
    - {when: not objected, say: None has been made.}
  ask: Has the ISO agreed to keep the file open?
  examples:
    - now: 2024-07-17 23:59
      given:
        - {event_id: A1, matter: A, event: dispute_decided}
        - {event_id: A2, matter: B, event: dispute_decided}
        - {event_id: C1, matter: C, event: dispute_decided, occurred_on: 2024-06-03}
        - {event_id: C2, matter: C, event: dispute_decided, occurred_on: 2024-06-04}
        - {event_id: C3, matter: C, event: dispute_decided, occurred_on: 2024-06-05}
        - {event_id: D1, matter: D, event: dispute_decided, occurred_on: 2024-06-05}
        - {event_id: D2, matter: D, event: dispute_exempt, occurred_on: 2024-06-05}
        - {event_id: E, matter: A, event: dispute_objection_made}
      with:
        events:
          - {event_id: F, matter: B, event: dispute_objection_made, occurred_on: 2024-07-17}
      expect: [pass, review, not applicable, pending, pending, not applicable, not applicable, not applicable]

- clause: 6(2)
  says: Either side may take the subject up again after the file is closed.
