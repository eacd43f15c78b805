# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 7(1)
  says: A participant may turn down a directive for this energy, if it takes a dispatch in the market in its place.
  binds: participant
  notwithstanding: 301.2 3
  reading: We do not hold Section 301.2, which may allow other grounds, so any other refusal is a question.
  for each: long_lead_time_directives
  when: response is did_not_comply
  finding: "{asset} neither followed the directive for {directed_mw} at {required_at}, nor chose a dispatch."
  ask: Did Section 301.2 allow the participant not to comply?
  examples:
    - given:
        - {directive_id: D1, response: did_not_comply}
        - {directive_id: D2, response: chose_dispatch}
        - {directive_id: D3}
      expect: [review, not applicable, not applicable]

- clause: 7(2)
  says: A participant that chooses a dispatch must still meet the directive's time and MW.
  binds: participant
  cites: 7(1)
  reading: It does so by having the energy ready for dispatch, since the merit order decides whether it runs.
  for each: long_lead_time_directives
  when: response is chose_dispatch
  require: ready_at is no later than required_at and ready_mw >= directed_mw
  pending when: now is no later than required_at
  due: required_at
  done: ready_at is not blank and ready_mw >= directed_mw
  owes: Have {directed_mw} of {asset} ready for dispatch
  finding: "{asset} had {ready_mw} ready at {ready_at}; the directive was for {directed_mw} at {required_at}."
  examples:
    - given:
        - {directive_id: D1, response: chose_dispatch, ready_at: 2024-06-03 14:30, ready_mw: 100}
        - {directive_id: D2, response: chose_dispatch, ready_at: 2024-06-03 14:30:01, ready_mw: 101}
        - {directive_id: D3, response: chose_dispatch, ready_at: 2024-06-03 14:00, ready_mw: 99.9}
        - {directive_id: D4, response: chose_dispatch, ready_at: 2024-06-03 14:00, ready_mw: 101}
        - {directive_id: D5, response: chose_dispatch}
        - directive_id: D6
          response: chose_dispatch
          ready_at: 2024-06-03 14:00
          ready_mw: 50
          required_at: 2024-06-03 14:31
        - {directive_id: D7}
      now: 2024-06-03 14:31
      expect: [pass, fail, fail, pass, unknown, pending, not applicable]

- clause: 7(2)(a)
  says: If the asset is off line, the participant must enter its start time in time.
  binds: participant
  cites: 5(1)
  reading: The settlement interval is the one in which the directive wanted the energy.
  for each: long_lead_time_directives
  define:
    election_deadline: (if synchronized then adjustment_lead else entry_lead) before hour(required_at)
    elected_in_time: elected_at is not blank and elected_at is before election_deadline
  when: response is chose_dispatch and not synchronized
  require: elected_in_time
  pending when: now is before election_deadline
  due: election_deadline
  done: elected_at is not blank
  owes: Enter a start time for {asset}
  finding:
    - A start time for {asset} was due before {election_deadline}.
    - {when: elected_at is blank, say: None was entered.}
    - {when: elected_at is not blank, say: "It was entered at {elected_at}."}
  examples:
    - given:
        - {directive_id: D1, response: chose_dispatch, elected_at: 2024-06-03 11:59:59}
        - {directive_id: D2, response: chose_dispatch, elected_at: 2024-06-03 12:00}
        - {directive_id: D3, response: chose_dispatch}
        - {directive_id: D4, response: chose_dispatch, required_at: 2024-06-03 15:00}
        - {directive_id: D5, response: chose_dispatch, synchronized: yes}
        - {directive_id: D6}
      now: 2024-06-03 12:00
      expect: [pass, fail, fail, pending, not applicable, not applicable]

- clause: 7(2)(b)
  says: If the asset is on line, the participant must raise its available capability in time.
  binds: participant
  cites: 6(3)
  for each: long_lead_time_directives
  when: response is chose_dispatch and synchronized
  require: elected_in_time
  pending when: now is before election_deadline
  due: election_deadline
  done: elected_at is not blank
  owes: Adjust the available capability of {asset}
  finding:
    - The capability of {asset} had to be raised before {election_deadline}.
    - {when: elected_at is blank, say: It was not raised.}
    - {when: elected_at is not blank, say: "It was raised at {elected_at}."}
  examples:
    - given:
        - {directive_id: D1, response: chose_dispatch, synchronized: yes, elected_at: 2024-06-03 11:59:59}
        - {directive_id: D2, response: chose_dispatch, synchronized: yes, elected_at: 2024-06-03 12:00}
        - {directive_id: D3, response: chose_dispatch, synchronized: yes, required_at: 2024-06-03 15:00}
        - {directive_id: D4, response: chose_dispatch}
        - {directive_id: D5, synchronized: yes}
      now: 2024-06-03 12:00
      expect: [pass, fail, pending, not applicable, not applicable]

- clause: 7(3)
  says: The ISO must then cancel the directive, and dispatch the asset in merit order.
  binds: ISO
  cites: 7(2)
  see: 203.2 2
  reading: >
    The text sets no time, so a cancellation is awaited until the energy is wanted, and a later one is a question. The
    dispatch is tested with all others, under Section 203.2.
  for each: long_lead_time_directives
  needs: cancelled_at
  when: response is chose_dispatch and elected_in_time
  require: >
    cancelled_at is not blank
    and (if cancelled_at is before issued_at then unknown "the cancellation is dated before the directive" else yes)
  review when: cancelled_at is not blank and cancelled_at is after required_at
  pending when: now is no later than required_at
  due: required_at
  done: cancelled_at is not blank
  owes: Cancel the directive to {asset}
  finding:
    - "{asset} chose a dispatch at {elected_at}, for energy wanted at {required_at}."
    - {when: cancelled_at is blank, say: The directive was not cancelled.}
    - {when: cancelled_at is not blank, say: "The directive was cancelled at {cancelled_at}."}
  ask: Should the ISO have cancelled it sooner?
  examples:
    - given:
        - {directive_id: D1, response: chose_dispatch, elected_at: 2024-06-03 07:00, cancelled_at: 2024-06-03 14:30}
        - {directive_id: D2, response: chose_dispatch, elected_at: 2024-06-03 07:00, cancelled_at: 2024-06-03 14:31}
        - {directive_id: D3, response: chose_dispatch, elected_at: 2024-06-03 07:00}
        - {directive_id: D4, response: chose_dispatch, elected_at: 2024-06-03 07:00, required_at: 2024-06-03 14:31}
        - {directive_id: D5, response: chose_dispatch}
        - {directive_id: D6, elected_at: 2024-06-03 07:00}
        - {directive_id: D7, response: chose_dispatch, elected_at: 2024-06-03 06:00, cancelled_at: 2024-06-03 05:59}
        - {directive_id: D8, response: chose_dispatch, elected_at: 2024-06-03 06:00, cancelled_at: 2024-06-03 06:00}
      now: 2024-06-03 14:31
      expect: [pass, review, fail, pending, not applicable, not applicable, unknown, pass]
