# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 5(1)
  says: >
    A participant must give notice to de-register when one of the assets changes hands (a), or when it gives up its
    pool registration (b).
  binds: participant
  cites: 201.1 9
  for each: deregistration_triggers
  define:
    notice_owed: trigger is one of (asset_transfer, voluntary_exit)
  when: notice_owed
  require: iso_notified_on is not blank
  pending when: date(now) is no later than notice_due_on
  due: notice_due_on
  done: iso_notified_on is not blank
  owes: Give notice to de-register the instruction {instruction_id}
  finding:
    - {when: iso_notified_on is blank, say: "No notice has been given, and the last day for it is {notice_due_on}."}
    - {when: iso_notified_on is not blank, say: "Notice was given on {iso_notified_on}."}
  examples:
    - given:
        - {instruction_id: NS1, iso_notified_on: 2024-06-20}
        - {instruction_id: NS2, trigger: asset_transfer}
        - {instruction_id: NS3, trigger: voluntary_exit}
        - {instruction_id: NS4, trigger: removal_by_iso}
      expect: [pass, fail, fail, not applicable]
    - {name: time is left, now: 2024-06-10 23:59, expect: pending}
    - {name: time is up, now: 2024-06-11 00:00, expect: fail}

- clause: 5(2)
  says: That notice must come at least {mandatory_notice} before the event.
  binds: participant
  cites: 5(1)
  reading: Days are counted as under 4(1)(a). A notice that was never given is reported once, under 5(1).
  for each: deregistration_triggers
  figures:
    mandatory_notice: 3 business days
  define:
    notice_due_on: mandatory_notice before trigger_on
  when: notice_owed and iso_notified_on is not blank
  require: iso_notified_on is no later than notice_due_on
  due: notice_due_on
  done: "yes"
  owes: Give notice to de-register the instruction {instruction_id}
  finding: Notice was given on {iso_notified_on}. It was due by {notice_due_on}, {mandatory_notice} before {trigger_on}.
  examples:
    - given:
        - {instruction_id: NS1, iso_notified_on: 2024-06-10}
        - {instruction_id: NS2, iso_notified_on: 2024-06-11}
        - {instruction_id: NS3, iso_notified_on: 2024-06-08, trigger_on: 2024-06-12}
        - {instruction_id: NS4, iso_notified_on: ""}
        - {instruction_id: NS5, iso_notified_on: 2024-06-11, trigger: removal_by_iso}
      expect: [pass, fail, fail, not applicable, not applicable]
