# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "6"
  says: >
    The ISO may de-register an instruction on its own when it suspends or ends a party's pool registration (a), when a
    party leaves the pool (b), or when a party fails to act under subsection 5 (c).
  binds: ISO
  see: Section 103.7
  cites: [201.1 8, 201.1 9, "5"]
  reading: >
    A de-registration is taken as the ISO's own unless the records hold a request or a notice given by that day. Its
    ground must have arisen by that day; for (c), that is once the last day for notice has passed. With no ground we
    ask, since Section 103.7 gives the ISO further powers.
  for each: net_settlement_instructions
  needs: deregistration_triggers
  define:
    ended_on: date(deregistered_from)
    asked_for: >
      (any request in deregistration_requests with same instruction_id
      where request.request_received_on is no later than ended_on)
      or (any event in deregistration_triggers with same instruction_id
      where event.iso_notified_on is not blank and event.iso_notified_on is no later than ended_on)
    has_ground: >
      any event in deregistration_triggers with same instruction_id
      where event.trigger_on is no later than ended_on or (event.notice_owed and event.notice_due_on is before ended_on)
  when: deregistered_from is not blank and not asked_for
  require: has_ground
  if missed: review
  finding:
    - The instruction was de-registered on {ended_on}.
    - {when: has_ground, say: The records show a ground for that.}
    - {when: not has_ground, say: The records show no ground that had arisen by then.}
  ask: On what ground did the ISO de-register it?
  setting: {deregistration_requests: []}
  examples:
    - name: the ISO removed a party on June 13
      given:
        - {instruction_id: NS1, deregistered_from: 2024-06-13 00:00}
        - {instruction_id: NS2, deregistered_from: 2024-06-12 23:00}
        - {instruction_id: NS3, deregistered_from: 2024-06-13 00:00}
        - {instruction_id: NS4}
      with: {deregistration_triggers: {instruction_id: [NS1, NS2], trigger: removal_by_iso}}
      expect: [pass, review, review, not applicable]
    - name: notice was due by June 10, and never came
      given:
        - {instruction_id: NS1, deregistered_from: 2024-06-11 00:00}
        - {instruction_id: NS2, deregistered_from: 2024-06-10 23:00}
      with: {deregistration_triggers: {instruction_id: [NS1, NS2]}}
      expect: [pass, review]
    - name: a party asked by that day, or only later
      given: {instruction_id: [NS1, NS2, NS3, NS4], deregistered_from: 2024-06-10 00:00}
      with:
        deregistration_requests:
          - {deregistration_id: Q1, instruction_id: NS1}
          - {deregistration_id: Q2, instruction_id: NS2, request_received_on: 2024-06-11}
        deregistration_triggers:
          - {instruction_id: NS3, iso_notified_on: 2024-06-10}
          - {instruction_id: NS4, iso_notified_on: 2024-06-11}
      expect: [not applicable, review, not applicable, review]
