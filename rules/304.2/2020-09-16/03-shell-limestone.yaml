# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 3(1)
  says: The request to start the 18,000 hp Limestone motor must reach the ISO at least {request_lead} ahead.
  binds: participant
  reading: A request is for one attempt, so it does not count if the motor has been tried since in the same matter.
  for each: events
  figures:
    request_lead: 1 hour
  define:
    earlier_starts: every one in events with same matter where one.is_start and one.occurred_at is before occurred_at
    # Zero for what comes before the first attempt of a matter, one for what comes before the second, and so on.
    attempts_before: count of one in earlier_starts
    own_steps: >
      every one in events with same matter
      where one.event is one of (motor_start_requested, motor_start_announced)
      and one.attempts_before = attempts_before
    request_by: request_lead before occurred_at
    start_requests: every one in own_steps where one.event is motor_start_requested
    start_requested: any one in start_requests
  when: event is limestone_motor_started
  require: any one in start_requests where one.occurred_at is no later than request_by
  pending when: now is no later than request_by
  due: request_by
  done: start_requested or start_is_past
  owes: Ask the ISO for the motor start {matter}
  finding:
    - For a start at {occurred_at}, the request was due by {request_by}.
    - {when: start_requested, say: "It was made at {earliest of one.occurred_at for each one in start_requests}."}
    - {when: not start_requested, say: No request for this attempt is recorded.}
  examples:
    - name: an hour ahead, a second less, used up, and not yet due
      now: 2024-06-03 14:00
      given:
        - {event_id: A1, matter: A, event: motor_start_requested, occurred_at: 2024-06-03 09:00}
        - {event_id: A2, matter: A, event: limestone_motor_started, occurred_at: 2024-06-03 10:00}
        - {event_id: A3, matter: A, event: limestone_motor_started, occurred_at: 2024-06-03 12:00}
        - {event_id: B3, matter: B, event: limestone_motor_started, occurred_at: 2024-06-03 10:00}
        - {event_id: C1, matter: C, event: limestone_motor_started, occurred_at: 2024-06-03 15:00}
        - {event_id: D1, matter: D, event: limestone_motor_started, occurred_at: 2024-06-03 14:59:59}
        - {event_id: E1, matter: E, event: edson_motor_started, occurred_at: 2024-06-03 10:00}
      with:
        events:
          - {event_id: B1, matter: B, event: motor_start_announced, occurred_at: 2024-06-03 08:00}
          - {event_id: B2, matter: B, event: motor_start_requested, occurred_at: 2024-06-03 09:00:01}
      expect: [not applicable, pass, fail, fail, pending, fail, not applicable]

- clause: 3(1)
  part: contents
  says: The request must give the expected date and time of the start.
  binds: participant
  for each: events
  needs: contents
  when: >
    event is motor_start_requested and (any one in events with same matter where one.event is limestone_motor_started)
  require: includes(contents, "start_date", "start_time")
  finding:
    - when: not includes(contents, "start_date", "start_time")
      say: The request lacks {lacking(contents, "start_date", "start_time")}.
    - {when: 'includes(contents, "start_date", "start_time")', say: The request gives the date and the time.}
  examples:
    - name: both, one of them, and a request for Edson
      given:
        - {event_id: A1, matter: A, event: motor_start_requested, occurred_at: 2024-06-03 09:00,
           contents: start_date; start_time}
        - {event_id: A2, matter: A, event: motor_start_requested, occurred_at: 2024-06-03 09:01, contents: start_date}
        - {event_id: A3, matter: A, event: motor_start_requested, occurred_at: 2024-06-03 09:02, contents: start_time}
        - {event_id: A4, matter: A, event: motor_start_requested, occurred_at: 2024-06-03 09:03, contents: ""}
        - {event_id: A5, matter: A, event: limestone_motor_started, occurred_at: 2024-06-03 11:00}
        - {event_id: B1, matter: B, event: motor_start_requested, occurred_at: 2024-06-03 09:00, contents: start_time}
      with:
        events:
          - {event_id: B2, matter: B, event: edson_motor_started, occurred_at: 2024-06-03 11:00}
      expect: [pass, fail, fail, unknown, not applicable, not applicable]

- clause: 3(2)
  says: >
    The affected participants that are fed from 581S Amoco Ricinus, as named by the ISO, must be telephoned at least
    {warning_lead} ahead.
  binds: participant
  reading: >
    The records do not show whom the ISO named. We take each call that is recorded for an attempt to be one that was
    owed, so all of them must be in time. A call is for the next attempt only.
  for each: events
  figures:
    warning_lead: 1 hour
  define:
    warn_by: warning_lead before occurred_at
    warnings: every one in own_steps where one.event is motor_start_announced
    warned: any one in warnings
    last_warned_at: latest of one.occurred_at for each one in warnings
  when: event is limestone_motor_started
  require: warned and last_warned_at is no later than warn_by
  pending when: now is no later than warn_by
  due: warn_by
  done: warned or start_is_past
  owes: Warn the Ricinus participants of the motor start {matter}
  finding:
    - For a start at {occurred_at}, the calls were due by {warn_by}.
    - {when: warned, say: "The last was made at {last_warned_at}."}
    - {when: not warned, say: No call for this attempt is recorded.}
  examples:
    - name: an hour ahead, one call a second late, used up, and not yet due
      now: 2024-06-03 14:00
      given:
        - {event_id: A1, matter: A, event: motor_start_announced, occurred_at: 2024-06-03 09:00}
        - {event_id: A3, matter: A, event: limestone_motor_started, occurred_at: 2024-06-03 10:00}
        - {event_id: A4, matter: A, event: limestone_motor_started, occurred_at: 2024-06-03 12:00}
        - {event_id: B3, matter: B, event: limestone_motor_started, occurred_at: 2024-06-03 10:00}
        - {event_id: C1, matter: C, event: limestone_motor_started, occurred_at: 2024-06-03 15:00}
        - {event_id: D1, matter: D, event: limestone_motor_started, occurred_at: 2024-06-03 14:59:59}
      with:
        events:
          - {event_id: A2, matter: A, event: motor_start_requested, occurred_at: 2024-06-03 09:30}
          - {event_id: B1, matter: B, event: motor_start_announced, occurred_at: 2024-06-03 08:00}
          - {event_id: B2, matter: B, event: motor_start_announced, occurred_at: 2024-06-03 09:00:01}
      expect: [not applicable, pass, fail, fail, pending, fail]

- clause: 3(2)
  part: contents
  says: The call must give the expected time of the start, and warn of a brief dip in voltage.
  binds: participant
  for each: events
  needs: contents
  define:
    warned_in_full: includes(contents, "start_time", "voltage_dip")
  when: event is motor_start_announced
  require: warned_in_full
  finding:
    - {when: not warned_in_full, say: 'The call lacks {lacking(contents, "start_time", "voltage_dip")}.'}
    - {when: warned_in_full, say: The call gives the time and the warning.}
  examples:
    - name: both, and one of them
      given:
        - {event_id: A1, matter: A, event: motor_start_announced, contents: start_time; voltage_dip}
        - {event_id: A2, matter: A, event: motor_start_announced, contents: start_time}
        - {event_id: A3, matter: A, event: motor_start_announced, contents: voltage_dip}
        - {event_id: A4, matter: A, event: note, contents: start_time}
      expect: [pass, fail, fail, not applicable]
