# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 8(1)
  says: If the ISO has reason to doubt a participant's eligibility, it must say so in writing and let it explain.
  binds: ISO
  cites: "4"
  reading: The text sets no time, so a notice that has not gone yet is a question.
  for each: events
  when: event is pool_eligibility_doubted
  require: any one in sequel where one.event is pool_eligibility_notice_given
  if missed: review
  finding: The ISO came to doubt the eligibility of {participant} on {occurred_on}.
  ask: The records show no notice. Has the participant been told, and invited to explain?
  examples:
    - given:
        - {event_id: A1, matter: A, event: pool_eligibility_doubted}
        - {event_id: A2, matter: B, event: pool_eligibility_doubted}
        - {event_id: B, matter: A, event: pool_eligibility_notice_given}
      expect: [pass, review, not applicable]

- clause: 8(2)
  says: >
    If the doubt outlasts the explanation, the ISO can suspend the registration or end it, and draw on the security
    for its exposure.
  binds: ISO
  cites: "4"
  reading: >
    The power follows the notice of 8(1), so using it without one fails. Whether the participant was heard, and the
    doubt remained, is asked apart.
  for each: events
  define:
    removed: event is one of (pool_registration_suspended, pool_registration_revoked)
    warned: >
      any one in affair
      where one.event is pool_eligibility_notice_given and one.occurred_on is no later than occurred_on
  when: removed
  require: warned
  finding:
    - The ISO acted against the registration of {participant} on {occurred_on}.
    - {when: warned, say: It had given notice of its doubts.}
    - {when: not warned, say: The records show no notice of its doubts by then.}
  examples:
    - given:
        - {event_id: A1, event: pool_registration_suspended, occurred_on: 2024-06-02}
        - {event_id: A2, event: pool_registration_suspended, occurred_on: 2024-06-03}
        - {event_id: B, event: pool_registration_revoked, occurred_on: 2024-06-20}
        - {event_id: C1, event: pool_eligibility_notice_given}
        - {event_id: C2, event: pool_registration_terminated}
      expect: [fail, pass, pass, not applicable, not applicable]

- clause: 8(2)
  part: grounds
  says: The ISO must have reviewed the explanation, and still have reason for its doubt.
  binds: ISO
  for each: events
  when: removed
  finding: The ISO acted against the registration of {participant} on {occurred_on}.
  ask: Had the participant had its chance to explain, and did the ISO still have reason to think it not eligible?
  examples:
    - given:
        - {event_id: A, event: pool_registration_revoked}
        - {event_id: B, event: pool_registration_terminated}
      expect: [review, not applicable]

- clause: 8(3)
  says: The participant may dispute that decision, and in the end take it to a regulator.
  binds: participant
  cites: Section 103.2

- clause: 8(4)
  says: A dispute puts the suspension or termination on hold, unless the participant is in financial default.
  binds: ISO
  notwithstanding: Section 103.2
  cites: Section 103.7
  reading: >
    We ask whenever the participant has a written dispute from that day on, or in the same matter. An informal first
    step may also be enough to start the process.
  for each: events
  define:
    disputed: >
      any one in events with same participant
      where one.event is dispute_submitted and (one.matter is matter or one.occurred_on is no earlier than occurred_on)
  when: removed and disputed
  finding: The ISO acted against the registration of {participant} on {occurred_on}, and there is a dispute.
  ask: If the dispute is about that, was it put on hold until the outcome, or was the participant in default?
  examples:
    - given:
        - {event_id: A1, matter: A, event: pool_registration_revoked, occurred_on: 2024-06-02}
        - {event_id: A2, matter: A, event: pool_registration_revoked, occurred_on: 2024-06-03}
        - {event_id: A3, matter: A, event: pool_registration_revoked, occurred_on: 2024-06-04}
        - {event_id: B, event: pool_registration_suspended, occurred_on: 2024-06-04}
        - {event_id: C, event: pool_registration_suspended, participant: SOUTH}
        - {event_id: D, event: dispute_submitted}
      expect: [review, review, not applicable, review, not applicable, not applicable]
