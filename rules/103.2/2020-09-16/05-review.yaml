# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 5(1)
  says: >
    The board must review a budget dispute, and give its decision in writing, within {time_for_board_decision} of the
    acknowledgement.
  binds: ISO
  reading: >
    The time runs from the first acknowledgement, even a late one. Until there is one, only subsection 4 gives a
    finding.
  for each: events
  figures:
    time_for_board_decision: 30 business days
  define:
    decisions: every one in sequel where one.event is dispute_decided
    decided: any one in decisions
    decided_on: earliest of one.occurred_on for each one in decisions
    board_decision_due: time_for_board_decision after acknowledged_on
    decision_shared: >
      (count of one in affair where one.written_dispute and one.occurred_on is no later than decided_on)
      > (count of one in affair where one.event is dispute_decided
      and one.occurred_on is no later than decided_on)
  when: event is budget_dispute_submitted and covered and acknowledged
  require: decided and decided_on is no later than board_decision_due
  review when: decided and decided_on is no later than board_decision_due and decision_shared
  pending when: not decided and date(now) is no later than board_decision_due
  due: board_decision_due
  done: >
    if decided and decision_shared
    then unknown "{matter} has more disputes than decisions" else decided
  owes: Decide the dispute {matter}
  finding:
    - The ISO acknowledged the dispute {matter} on {acknowledged_on}, so its decision was due by {board_decision_due}.
    - {when: decided, say: "It came on {decided_on}."}
    - {when: not decided, say: It has not come.}
  ask: The matter then had more disputes than decisions. Was this one covered?
  examples:
    - name: Canada Day is skipped, so an acknowledgement of 3 June calls for a decision by 16 July
      now: 2024-07-17 23:59
      given:
        - {event_id: A1, matter: A, event: budget_dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: A2, matter: B, event: budget_dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: A3, matter: C, event: budget_dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: A4, matter: D, event: budget_dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: A5, matter: E, event: budget_dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: A6, matter: F, event: budget_dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: A7, matter: G, event: budget_dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: A8, matter: H, event: budget_dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: A9, matter: I, event: budget_dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: B, matter: B, event: dispute_submitted}
      with:
        events:
          - {event_id: C1, matter: A, event: dispute_acknowledged}
          - {event_id: C2, matter: B, event: dispute_acknowledged}
          - {event_id: C3, matter: C, event: dispute_acknowledged}
          - {event_id: C4, matter: H, event: dispute_acknowledged}
          - {event_id: D1, matter: D, event: dispute_acknowledged, occurred_on: 2024-06-04}
          - {event_id: D2, matter: F, event: dispute_acknowledged, occurred_on: 2024-06-04}
          - {event_id: E1, matter: E, event: dispute_acknowledged, occurred_on: 2024-06-05}
          - {event_id: E2, matter: I, event: dispute_acknowledged, occurred_on: 2024-06-05}
          - {event_id: F1, matter: A, event: dispute_decided, occurred_on: 2024-07-16}
          - {event_id: F2, matter: I, event: dispute_decided, occurred_on: 2024-07-16}
          - {event_id: G1, matter: A, event: dispute_decided, occurred_on: 2024-07-17}
          - {event_id: G2, matter: B, event: dispute_decided, occurred_on: 2024-07-17}
          - {event_id: H, matter: F, event: dispute_decided, occurred_on: 2024-07-18}
          - {event_id: I, matter: H, event: dispute_exempt}
      expect: [pass, fail, fail, pending, pending, fail, not applicable, not applicable, pass, not applicable]
    - name: One decision does not answer two disputes
      given:
        - {event_id: A1, matter: A, event: budget_dispute_submitted, occurred_on: 2024-06-03}
        - {event_id: B1, matter: B, event: budget_dispute_submitted, occurred_on: 2024-06-03}
      with:
        events:
          - {event_id: A2, matter: A, event: dispute_acknowledged, occurred_on: 2024-06-04}
          - {event_id: A3, matter: A, event: budget_dispute_submitted, occurred_on: 2024-06-05}
          - {event_id: A4, matter: A, event: dispute_decided, occurred_on: 2024-06-05}
          - {event_id: B2, matter: B, event: dispute_acknowledged, occurred_on: 2024-06-04}
          - {event_id: B3, matter: B, event: budget_dispute_submitted, occurred_on: 2024-06-05}
          - {event_id: B4, matter: B, event: dispute_decided, occurred_on: 2024-08-30}
      expect: [review, fail]

- clause: 5(2)
  says: >
    The accountable vice president must review any other dispute, and give the decision in writing, within
    {time_for_decision} of the acknowledgement.
  binds: ISO
  reading: >
    The time runs from the first acknowledgement, even a late one. Until there is one, only subsection 4 gives a
    finding. An acknowledgement whose dispute is not in the records is judged here, as 5(1) allows the same time.
  for each: events
  figures:
    time_for_decision: 30 business days
  define:
    decision_due: time_for_decision after acknowledged_on
    opens_the_record: >
      event is dispute_acknowledged
      and not (any one in affair where one.written_dispute and one.occurred_on is no later than occurred_on)
      and not (any one in affair where one.event is dispute_acknowledged and one.occurred_on is before occurred_on)
  when: (event is dispute_submitted or opens_the_record) and covered and acknowledged
  require: decided and decided_on is no later than decision_due
  review when: decided and decided_on is no later than decision_due and decision_shared
  pending when: not decided and date(now) is no later than decision_due
  due: decision_due
  done: >
    if decided and decision_shared
    then unknown "{matter} has more disputes than decisions" else decided
  owes: Decide the dispute {matter}
  finding:
    - The ISO acknowledged the dispute {matter} on {acknowledged_on}, so its decision was due by {decision_due}.
    - {when: decided, say: "It came on {decided_on}."}
    - {when: not decided, say: It has not come.}
  ask: The matter then had more disputes than decisions. Was this one covered?
  examples:
    - name: Canada Day is skipped, so an acknowledgement of 3 June calls for a decision by 16 July
      now: 2024-07-17 23:59
      given:
        - {event_id: A1, matter: A, event: dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: A2, matter: B, event: dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: A3, matter: C, event: dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: A4, matter: D, event: dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: A5, matter: E, event: dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: A6, matter: F, event: dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: A7, matter: G, event: dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: A8, matter: H, event: dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: A9, matter: I, event: dispute_submitted, occurred_on: 2024-05-27}
        - {event_id: B, matter: B, event: budget_dispute_submitted}
      with:
        events:
          - {event_id: C1, matter: A, event: dispute_acknowledged}
          - {event_id: C2, matter: B, event: dispute_acknowledged}
          - {event_id: C3, matter: C, event: dispute_acknowledged}
          - {event_id: C4, matter: H, event: dispute_acknowledged}
          - {event_id: D1, matter: D, event: dispute_acknowledged, occurred_on: 2024-06-04}
          - {event_id: D2, matter: F, event: dispute_acknowledged, occurred_on: 2024-06-04}
          - {event_id: E1, matter: E, event: dispute_acknowledged, occurred_on: 2024-06-05}
          - {event_id: E2, matter: I, event: dispute_acknowledged, occurred_on: 2024-06-05}
          - {event_id: F1, matter: A, event: dispute_decided, occurred_on: 2024-07-16}
          - {event_id: F2, matter: I, event: dispute_decided, occurred_on: 2024-07-16}
          - {event_id: G1, matter: A, event: dispute_decided, occurred_on: 2024-07-17}
          - {event_id: G2, matter: B, event: dispute_decided, occurred_on: 2024-07-17}
          - {event_id: H, matter: F, event: dispute_decided, occurred_on: 2024-07-18}
          - {event_id: I, matter: H, event: dispute_exempt}
      expect: [pass, fail, fail, pending, pending, fail, not applicable, not applicable, pass, not applicable]
    - name: One decision does not answer two disputes
      given:
        - {event_id: A1, matter: A, event: dispute_submitted, occurred_on: 2024-06-03}
        - {event_id: B1, matter: B, event: dispute_submitted, occurred_on: 2024-06-03}
      with:
        events:
          - {event_id: A2, matter: A, event: dispute_acknowledged, occurred_on: 2024-06-04}
          - {event_id: A3, matter: A, event: dispute_submitted, occurred_on: 2024-06-05}
          - {event_id: A4, matter: A, event: dispute_decided, occurred_on: 2024-06-05}
          - {event_id: B2, matter: B, event: dispute_acknowledged, occurred_on: 2024-06-04}
          - {event_id: B3, matter: B, event: dispute_submitted, occurred_on: 2024-06-05}
          - {event_id: B4, matter: B, event: dispute_decided, occurred_on: 2024-08-30}
      expect: [review, fail]
    - name: The time runs from an acknowledgement even if the records start after the dispute came in
      given:
        - {event_id: A1, matter: A, event: dispute_acknowledged, occurred_on: 2024-06-03}
        - {event_id: A2, matter: A, event: dispute_acknowledged, occurred_on: 2024-06-04}
        - {event_id: B1, matter: B, event: dispute_acknowledged, occurred_on: 2024-06-03}
        - {event_id: B2, matter: B, event: dispute_decided, occurred_on: 2024-07-16}
        - {event_id: C1, matter: C, event: budget_dispute_submitted, occurred_on: 2024-06-03}
        - {event_id: C2, matter: C, event: dispute_acknowledged, occurred_on: 2024-06-03}
      expect: [fail, not applicable, pass, not applicable, not applicable, not applicable]

- clause: 5(2)
  part: reasons
  says: That decision must give its reasons.
  binds: ISO
  reading: >
    The board's decision under 5(1) need not. A decision is taken to be the board's if its matter has a budget dispute.
  for each: events
  needs: contents
  when: event is dispute_decided and covered and not (any one in affair where one.event is budget_dispute_submitted)
  require: includes(contents, "reasons")
  finding: "The decision in {matter} holds: {contents}."
  otherwise: It must also hold "reasons".
  examples:
    - given:
        - {event_id: A1, event: dispute_decided, contents: decision; reasons}
        - {event_id: A2, event: dispute_decided, contents: decision}
        - {event_id: B1, matter: B, event: dispute_decided, contents: decision}
        - {event_id: B2, matter: B, event: budget_dispute_submitted, contents: decision}
        - {event_id: C1, matter: C, event: dispute_decided, contents: decision}
        - {event_id: C2, matter: C, event: dispute_exempt, contents: decision}
        - {event_id: D, event: note, contents: decision}
      expect: [pass, fail, not applicable, not applicable, not applicable, not applicable, not applicable]

- clause: 5(3)
  says: >
    A participant that is not satisfied may agree to mediation or arbitration (a), or turn to its legal remedies (b).
  binds: participant
