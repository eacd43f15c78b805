# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 5(1)
  says: To bring an off-line asset into the market, its start time must be entered more than {entry_lead} ahead.
  binds: participant
  reading: The settlement interval is the first one in which the asset is to take part.
  for each: long_lead_time_starts
  figures:
    entry_lead: 2 hours
  define:
    entry_deadline: entry_lead before interval
    entered_in_time: entered_at is before entry_deadline
  when: not restated
  require: entered_in_time
  due: entry_deadline
  done: filled(entered_at)
  owes: Enter a start time for {asset}
  finding: The start of {asset} was entered at {entered_at}; it was due before {entry_deadline}.
  examples:
    - given:
        - {start_id: S1, entered_at: 2024-06-03 11:59:59}
        - {start_id: S2, entered_at: 2024-06-03 12:00}
        - {start_id: S3, restated: yes}
      expect: [pass, fail, not applicable]

- clause: 5(2)
  says: A start time goes into the ISO's dispatch and messaging system.
  binds: participant
  for each: long_lead_time_starts
  require: entered_in is dispatch_system
  finding: "Where the start of {asset} was entered: {entered_in}."
  examples:
    - given: [{start_id: S1}, {start_id: S2, entered_in: other}]
      expect: [pass, fail]

- clause: 5(3)
  says: The start time must be the moment at which the participant expects the asset to synchronize.
  binds: participant
  reading: >
    Records cannot show what was expected. We require a time, and ask about one that was already past when it was
    entered.
  for each: long_lead_time_starts
  require: start_time is not blank
  review when: start_time is not blank and start_time is before entered_at
  finding:
    - {when: start_time is blank, say: "The entry for {asset} gives no time."}
    - {when: start_time is not blank, say: "At {entered_at}, {asset} was said to synchronize at {start_time}."}
  ask: Was that when the participant expected it to synchronize?
  examples:
    - given:
        - {start_id: S1, start_time: 2024-06-03 08:00}
        - {start_id: S2, start_time: 2024-06-03 07:59}
        - {start_id: S3, start_time: ""}
      expect: [pass, review, fail]

- clause: 5(4)
  says: >
    A start time may be restated freely until {entry_lead} before the hour (a). From then on, it takes an acceptable
    operational reason (b).
  binds: participant
  reading: We lack the definition of an acceptable operational reason, so a person must weigh any that is given.
  for each: long_lead_time_starts
  when: restated
  require: entered_in_time
  review when: not entered_in_time and operational_reason is not blank
  finding:
    - The start of {asset} was restated at {entered_at}; from {entry_deadline} that needs a reason.
    - {when: operational_reason is blank, say: None was given.}
    - {when: operational_reason is not blank, say: "The reason given: {operational_reason}."}
  ask: Is that an acceptable operational reason?
  examples:
    - given:
        - {start_id: S1, restated: yes, entered_at: 2024-06-03 11:59:59, operational_reason: Tube leak}
        - {start_id: S2, restated: yes, entered_at: 2024-06-03 12:00}
        - {start_id: S3, restated: yes, entered_at: 2024-06-03 12:00, operational_reason: Tube leak}
        - {start_id: S4}
      expect: [pass, fail, review, not applicable]

- clause: 5(5)
  says: A restated start time must be true to the state that the asset is in.
  binds: participant
  cites: 5(4)
  for each: long_lead_time_starts
  when: restated
  finding: The start of {asset} was restated at {entered_at}.
  ask: Did the new time reflect the asset's physical condition then?
  examples:
    - given: [{start_id: S1, restated: yes}, {start_id: S2}]
      expect: [review, not applicable]

- clause: 5(6)
  says: The participant must speak to the ISO before the asset synchronizes.
  binds: participant
  reading: >
    Each start needs a call of its own, so a second start in one matter is a question unless a call is known to follow
    the first. If the call and the start fall on one day, both need occurred_at.
  for each: events
  define:
    sync_calls: every one in events with same (matter, participant) where one.event is lead_time_sync_call
    timely_calls: >
      every one in sync_calls
      where one.occurred_on is before occurred_on
      or (one.occurred_on is occurred_on and one.occurred_at is before occurred_at)
    earliest_moment: if occurred_at is blank then start_of(occurred_on) else occurred_at
    latest_moment: if occurred_at is blank then end_of(occurred_on) else occurred_at
    earlier_starts: >
      every one in events with same (matter, participant)
      where one.event is lead_time_synchronized and one.event_id is not event_id
      and one.earliest_moment is before latest_moment
    last_start_at: latest of one.latest_moment for each one in earlier_starts
    call_is_spent: >
      (any one in timely_calls) and (any one in earlier_starts)
      and not (any one in timely_calls where one.earliest_moment is no earlier than last_start_at)
  when: event is lead_time_synchronized
  require: any one in timely_calls
  review when: call_is_spent
  finding:
    - The asset synchronized on {occurred_on} ({matter}).
    - {when: not (any one in sync_calls), say: No call to the ISO is recorded.}
    - when: any one in sync_calls
      say: The first call was on {earliest of one.occurred_on for each one in sync_calls}.
    - {when: call_is_spent, say: "The matter has an earlier start, and no call is known to come between the two."}
    - when: occurred_at is not blank and (any one in sync_calls where one.occurred_at is not blank)
      say: >
        That was at {occurred_at}, and the first timed call was at
        {earliest of one.occurred_at for each one in sync_calls where one.occurred_at is not blank}.
  ask: Was the ISO told of this start too?
  examples:
    - given:
        - {event_id: V1, matter: M1, event: lead_time_sync_call, occurred_at: 2024-06-03 13:59}
        - {event_id: V2, matter: M1, event: lead_time_synchronized, occurred_at: 2024-06-03 14:00}
        - {event_id: V3, matter: M2, event: lead_time_sync_call, occurred_at: 2024-06-03 13:59}
        - {event_id: V4, matter: M2, event: lead_time_synchronized, occurred_at: 2024-06-03 13:59}
        - {event_id: V5, matter: M2, event: lead_time_synchronized, occurred_on: 2024-06-02}
        - {event_id: V6, matter: M3, event: lead_time_sync_call}
        - {event_id: V7, matter: M3, event: lead_time_synchronized}
        - {event_id: V8, matter: M4, event: lead_time_synchronized, occurred_on: 2024-06-04}
        - {event_id: V9, matter: M1, event: lead_time_synchronized, occurred_on: 2024-06-04, participant: SOUTH}
      expect: [not applicable, pass, not applicable, fail, fail, not applicable, unknown, fail, fail]
    - name: one call does not serve for two starts
      given:
        - {event_id: V1, event: lead_time_sync_call}
        - {event_id: V2, event: lead_time_synchronized, occurred_on: 2024-06-04}
        - {event_id: V3, event: lead_time_sync_call, occurred_on: 2024-06-05}
        - {event_id: V4, event: lead_time_synchronized, occurred_on: 2024-06-06}
        - {event_id: V5, event: lead_time_synchronized, occurred_on: 2024-06-07}
      expect: [not applicable, pass, not applicable, pass, review]
