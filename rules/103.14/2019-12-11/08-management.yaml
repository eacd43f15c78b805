# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 8(1)
  says: The holder must tell the ISO promptly if the facts behind a granted waiver materially change.
  binds: participant
  reading: >
    Our copy marks "reasonably" before "practicable", and does not show for certain whether it comes or goes in 2023.
    We ask the same question under both versions.
  for each: events
  when: event is waiver_facts_changed and waiver_held
  finding:
    - The facts behind {matter} changed on {occurred_on}.
    - {when: (count of one in waiver_change_notices) = 0, say: No notice is recorded.}
    - when: (count of one in waiver_change_notices) > 0
      say: The ISO was told on {earliest of one.occurred_on for each one in waiver_change_notices}.
  ask: Was the ISO told as soon as could be expected?
  examples:
    - given:
        - {event_id: A, event: waiver_facts_changed}
        - {event_id: B, event: waiver_granted}
        - {event_id: C, event: waiver_facts_changed, occurred_on: 2024-06-04}
        - {event_id: D, occurred_on: 2024-06-04}
      expect: [not applicable, not applicable, review, not applicable]

- clause: 8(2)
  says: A waiver can be transferred only if the ISO agrees in writing.
  binds: participant
  reading: >
    The consent must come on or before the day of the transfer. One that an earlier transfer used, or that a refusal
    followed, is a question.
  for each: events
  define:
    waiver_history: every one in events with same matter where one.occurred_on is no later than occurred_on
    waiver_consents: count of one in waiver_history where one.event is waiver_transfer_consented
    waiver_consented_on: >
      latest of one.occurred_on for each one in waiver_history where one.event is waiver_transfer_consented
    waiver_consent_in_doubt: >
      (count of one in waiver_history
      where one.event is waiver_transferred and one.occurred_on is no earlier than waiver_consented_on) > 1
      or (any one in waiver_history
      where one.event is waiver_transfer_refused and one.occurred_on is no earlier than waiver_consented_on)
  when: event is waiver_transferred
  require: waiver_consents > 0
  review when: waiver_consents > 0 and waiver_consent_in_doubt
  finding: "{matter} was transferred on {occurred_on}."
  otherwise: No consent from the ISO is recorded by that day.
  ask: The consent of {waiver_consented_on} was already used, or a refusal followed it. Did it cover this transfer?
  examples:
    - given:
        - {event_id: A, event: waiver_transferred}
        - {event_id: B, event: waiver_transfer_consented}
        - {event_id: C, event: waiver_transferred, occurred_on: 2024-06-02}
        - {event_id: D, event: waiver_transferred, matter: M2}
      expect: [pass, not applicable, fail, fail]
    - name: a consent that was used, or followed by a refusal
      given:
        - {event_id: A, event: waiver_transfer_refused, occurred_on: 2024-06-02}
        - {event_id: B, event: waiver_transfer_consented}
        - {event_id: C, event: waiver_transferred}
        - {event_id: D, event: waiver_transferred, occurred_on: 2024-06-04}
        - {event_id: E, matter: M2, event: waiver_transfer_consented}
        - {event_id: F, matter: M2, event: waiver_transfer_refused}
        - {event_id: G, matter: M2, event: waiver_transferred, occurred_on: 2024-06-04}
        - {event_id: H, event: waiver_transfer_consented, occurred_on: 2024-06-01}
      expect: [not applicable, not applicable, pass, review, not applicable, not applicable, review, not applicable]

- clause: 8(2)
  part: refusal
  says: The ISO must not refuse its consent without good reason.
  binds: ISO
  for each: events
  when: event is waiver_transfer_refused
  finding: On {occurred_on} the ISO refused a transfer of {matter}.
  ask: Was that reasonable?
  examples:
    - {given: [{event_id: A, event: waiver_transfer_refused}, {event_id: B}], expect: [review, not applicable]}

- clause: 8(3)
  says: >
    With reasonable notice, the ISO can alter or withdraw a waiver whose facts have materially changed (a), or whose terms
    are not kept (b).
  binds: ISO
  for each: events
  when: event is waiver_amended_or_revoked
  finding:
    - The ISO gave notice on {matter} on {occurred_on}.
    - {when: effective_on is not blank, say: "It takes effect on {effective_on}."}
  ask: Was the notice reasonable, and had the facts changed or the terms been broken?
  examples:
    - {given: [{event_id: A, event: waiver_amended_or_revoked}, {event_id: B}], expect: [review, not applicable]}
