# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 2(1)
  says: The operator of a complex needs the ISO's spoken approval before it starts a motor.
  binds: participant
  cites: ["3", "4"]
  reading: >
    An approval is for one attempt. It is used up by an earlier start in the same matter, and ended by a later refusal.
    Give each motor a matter of its own.
  for each: events
  define:
    is_start: event is one of (limestone_motor_started, edson_motor_started)
    earlier_steps: >
      every one in events with same matter where one.bears_on_approval and one.occurred_at is before occurred_at
    bears_on_approval: is_start or event is one of (motor_start_approved, motor_start_refused)
    last_step: latest one in earlier_steps by occurred_at
    start_is_past: date(now) is after occurred_on or now is no earlier than occurred_at
    start_approved: last_step exists and last_step.event is motor_start_approved
  when: is_start
  require: start_approved
  pending when: now is before occurred_at
  due: occurred_at
  done: start_approved or start_is_past
  owes: Get the ISO's approval for the motor start {matter}
  finding:
    - {when: start_approved, say: "The ISO approved at {last_step.occurred_at}, for a start at {occurred_at}."}
    - {when: not start_approved, say: "No unused approval stands before the start at {occurred_at}."}
  examples:
    - name: approved, too late, used up, taken back, and with no time
      given:
        - {event_id: A3, matter: A, event: limestone_motor_started, occurred_at: 2024-06-03 10:00}
        - {event_id: A4, matter: A, event: limestone_motor_started, occurred_at: 2024-06-03 11:00}
        - {event_id: B2, matter: B, event: edson_motor_started, occurred_at: 2024-06-03 10:00}
        - {event_id: C2, matter: C, event: motor_start_refused, occurred_at: 2024-06-03 09:30}
        - {event_id: C3, matter: C, event: edson_motor_started, occurred_at: 2024-06-03 10:00}
        - {event_id: D2, matter: D, event: edson_motor_started, occurred_at: 2024-06-03 10:00}
      with:
        events:
          - {event_id: A1, matter: A, event: motor_start_approved, occurred_at: 2024-06-03 09:59}
          - {event_id: A2, matter: A, event: motor_start_announced, occurred_at: 2024-06-03 09:59:30}
          - {event_id: B1, matter: B, event: motor_start_approved, occurred_at: 2024-06-03 10:00}
          - {event_id: C1, matter: C, event: motor_start_approved, occurred_at: 2024-06-03 09:00}
          - {event_id: D1, matter: D, event: motor_start_approved}
      expect: [pass, fail, fail, not applicable, fail, unknown]
    - name: a start that is still to come
      now: 2024-06-03 10:00
      given:
        - {event_id: A1, matter: A, event: edson_motor_started, occurred_at: 2024-06-03 10:01}
        - {event_id: B1, matter: B, event: edson_motor_started, occurred_at: 2024-06-03 10:00}
      expect: [pending, fail]

- clause: 2(2)
  says: The operator must tell the ISO when an attempt is over, whether or not the motor started.
  binds: participant
  reading: >
    No time is set. We take a report to be on time on the day of the attempt and ahead of any further attempt, and leave
    a later one to a person.
  for each: events
  define:
    start_reports: >
      every one in events with same matter
      where one.event is motor_start_reported and one.occurred_at is no earlier than occurred_at
    start_reported: any one in start_reports
    reported_at: earliest of one.occurred_at for each one in start_reports
    tried_again_first: >
      any one in events with same matter
      where one.is_start and one.occurred_at is after occurred_at and one.occurred_at is no later than reported_at
  when: is_start
  require: start_reported
  pending when: date(now) is no later than occurred_on
  review when: start_reported and (date(reported_at) is after occurred_on or tried_again_first)
  due: occurred_on
  done: start_reported
  owes: Report the attempt to start the motor in {matter}
  finding:
    - {when: start_reported, say: "The attempt at {occurred_at} was followed by a report at {reported_at}."}
    - {when: not start_reported, say: "No report follows the attempt on {occurred_on}."}
  ask: Did that report cover this attempt, and was it made once the attempt was over?
  examples:
    - name: at once, too early, the next day, and after a second attempt
      given:
        - {event_id: A1, matter: A, event: limestone_motor_started, occurred_at: 2024-06-03 10:00}
        - {event_id: A2, matter: A, event: motor_start_reported, occurred_at: 2024-06-03 10:00}
        - {event_id: B1, matter: B, event: edson_motor_started, occurred_at: 2024-06-03 10:00}
        - {event_id: C1, matter: C, event: edson_motor_started, occurred_at: 2024-06-03 10:00}
        - {event_id: D1, matter: D, event: edson_motor_started, occurred_at: 2024-06-03 10:00}
        - {event_id: D2, matter: D, event: edson_motor_started, occurred_at: 2024-06-03 10:05}
      with:
        events:
          - {event_id: B2, matter: B, event: motor_start_reported, occurred_at: 2024-06-03 09:59}
          - {event_id: C2, matter: C, event: motor_start_reported, occurred_on: 2024-06-04,
             occurred_at: 2024-06-04 00:00}
          - {event_id: D3, matter: D, event: motor_start_reported, occurred_at: 2024-06-03 10:05}
          - {event_id: D4, matter: D, event: motor_start_reported, occurred_on: 2024-06-04,
             occurred_at: 2024-06-04 10:00}
      expect: [pass, not applicable, fail, review, review, pass]
    - name: the day is not over
      now: 2024-06-04 09:00
      given:
        - {event_id: A1, matter: A, event: edson_motor_started, occurred_on: 2024-06-04, occurred_at: 2024-06-04 08:00}
        - {event_id: B1, matter: B, event: edson_motor_started, occurred_at: 2024-06-03 08:00}
      expect: [pending, fail]

- clause: 2(3)
  says: The ISO must tell the area's transmission operator of a request, and confirm that it knows of no reason against.
  binds: ISO
  reading: >
    No time is set. We take it that this must come no later than the ISO's answer. If there is no answer yet, it is
    due on the day of the request, but counts on any later day.
  for each: events
  define:
    is_request: event is one of (motor_start_requested, motor_start_requested_by_substation)
    consultations: >
      every one in events with same matter
      where one.event is motor_start_consulted and one.occurred_at is no earlier than occurred_at
    consulted: any one in consultations
    consulted_at: earliest of one.occurred_at for each one in consultations
    answers: >
      every one in events with same matter
      where one.event is one of (motor_start_approved, motor_start_refused)
      and one.occurred_at is no earlier than occurred_at
    answered: any one in answers
  when: is_request
  require: consulted and not (any one in answers where one.occurred_at is before consulted_at)
  pending when: not answered and date(now) is no later than occurred_on
  due: occurred_on
  done: consulted or answered
  owes: Consult the transmission operator on the motor start {matter}
  finding:
    - {when: consulted, say: "The transmission operator was consulted at {consulted_at}."}
    - {when: not consulted, say: "No call to the transmission operator follows the request of {occurred_on}."}
    - when: answered
      say: The ISO answered at {earliest of one.occurred_at for each one in answers}.
  examples:
    - name: with the approval, after it, before the request, and not yet
      now: 2024-06-04 09:00
      given:
        - {event_id: A1, matter: A, event: motor_start_requested, occurred_at: 2024-06-03 09:00}
        - {event_id: A2, matter: A, event: motor_start_approved, occurred_at: 2024-06-03 08:00}
        - {event_id: B1, matter: B, event: motor_start_requested_by_substation, occurred_at: 2024-06-03 09:00}
        - {event_id: C1, matter: C, event: motor_start_requested, occurred_at: 2024-06-03 09:00}
        - {event_id: D1, matter: D, event: motor_start_requested, occurred_on: 2024-06-04,
           occurred_at: 2024-06-04 08:00}
        - {event_id: E1, matter: E, event: motor_start_requested, occurred_on: 2024-06-04,
           occurred_at: 2024-06-04 08:00}
      with:
        events:
          - {event_id: A3, matter: A, event: motor_start_consulted, occurred_at: 2024-06-03 09:00}
          - {event_id: A4, matter: A, event: motor_start_approved, occurred_at: 2024-06-03 09:00}
          - {event_id: A5, matter: A, event: motor_start_consulted, occurred_at: 2024-06-03 09:30}
          - {event_id: B2, matter: B, event: motor_start_approved, occurred_at: 2024-06-03 09:00}
          - {event_id: B3, matter: B, event: motor_start_consulted, occurred_at: 2024-06-03 09:01}
          - {event_id: C2, matter: C, event: motor_start_consulted, occurred_at: 2024-06-03 08:59}
          - {event_id: E2, matter: E, event: motor_start_refused, occurred_on: 2024-06-04,
             occurred_at: 2024-06-04 08:10}
      expect: [pass, not applicable, fail, fail, pending, fail]

- clause: 2(4)
  says: The ISO must approve a start, unless it has concerns about reliability that stand in the way.
  binds: ISO
  for each: events
  when: event is motor_start_refused or (is_request and not answered)
  finding:
    - {when: is_request, say: "No answer follows the request of {occurred_on}."}
    - {when: not is_request, say: "The ISO refused on {occurred_on}."}
  ask: Did concerns about reliability stand in the way of the start?
  examples:
    - name: a refusal or a silence raises the question
      given:
        - {event_id: A1, matter: A, event: motor_start_requested, occurred_at: 2024-06-03 09:00}
        - {event_id: C1, matter: C, event: motor_start_refused, occurred_at: 2024-06-03 09:10}
        - {event_id: B1, matter: B, event: motor_start_requested, occurred_at: 2024-06-03 09:00}
        - {event_id: B2, matter: B, event: motor_start_approved, occurred_at: 2024-06-03 09:10}
      expect: [review, review, not applicable, not applicable]
