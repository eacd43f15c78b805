# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 5(1)
  says: The weather data must be sent as averages over {averaging_time}.
  binds: participant
  cites: 4(5)
  for each: forecast_facilities
  needs: averaging_seconds
  figures:
    averaging_time: 1 minute
  when: covered
  require: averaging_seconds = averaging_time
  finding: Each value averages {averaging_seconds}, and must average {averaging_time}.
  examples:
    - given:
        - {facility: W1, averaging_seconds: 60}
        - {facility: W2, averaging_seconds: 59}
        - {facility: W3, averaging_seconds: 61}
        - {facility: W4, capability_mw: 4}
      expect: [pass, fail, fail, not applicable]

- clause: 5(2)
  says: The data of subsection 4 must be sent in the way that the ISO lays down.
  binds: participant
  cites: "4"
  reading: We do not hold the ISO's specification, and rely on iso_format.
  for each: forecast_facilities
  needs: iso_format
  when: covered
  require: iso_format
  finding: "Sent by the ISO's method and in its format: {iso_format}."
  examples:
    - given: [{facility: W1, iso_format: "yes"}, {facility: W2, iso_format: "no"}, {facility: W3, capability_mw: 4}]
      expect: [pass, fail, not applicable]

- clause: 5(3)
  says: >
    The weather and data transfer equipment must be available {least_availability} of the time, and repairs must average
    {longest_repair} or less.
  binds: participant
  subject to: "7"
  reading: >
    The text names no period, so we use those in met_periods. A facility is unavailable while any of its equipment is
    out, even by plan, and outages that overlap count once. The mean covers the failures that began in the period, each
    to its end. A waiver or exception that covers only part of the period leaves a question, and so does an
    instrument that was silent on a day with no outage.
  for each: met_periods
  needs: met_outages
  figures:
    least_availability: 98.0 %
    longest_repair: 48 hours
  define:
    met_outages.ends: >
      if restored_at is blank then max(now, out_at)
      else if restored_at is before out_at then unknown "outage {outage_id} ends before it starts" else restored_at
    met_outages.earlier: >
      every one in met_outages with same facility
      where one.out_at is before out_at or (one.out_at is out_at and one.place < place)
    met_outages.place: running total of 1 per facility by out_at ascending
    met_outages.follows_another: (count of one in earlier) > 0
    met_outages.counts_from: >
      if follows_another then max(out_at, latest of one.ends for each one in earlier) else out_at
    opens: start_of(period_start)
    closes: >
      if period_end is before period_start then unknown "the period ends before it starts" else end_of(period_end)
    allowed_downtime: (100 % - least_availability) * (closes - opens)
    downtime: >
      sum of max(min(one.ends, closes) - max(one.counts_from, opens), 0 hours)
      for each one in met_outages with same facility
    failures: >
      every one in met_outages with same facility
      where one.problem is failure and one.out_at is no earlier than opens and one.out_at is before closes
    failure_count: count of one in failures
    repair_time: sum of one.ends - one.out_at for each one in failures
    within_limits: downtime <= allowed_downtime and repair_time <= failure_count * longest_repair
    met_instruments.silent_without_outage: >
      not reporting and not (any one in met_outages with same facility
      where one.out_at is before end_of(as_at) and one.ends is after start_of(as_at))
    outage_missing: >
      supplied(met_instruments) and (any one in met_instruments with same facility
      where one.as_at is no earlier than period_start and one.as_at is no later than period_end
      and known(one.silent_without_outage) and one.silent_without_outage)
    settled: now is no earlier than closes and not (any one in failures where one.restored_at is blank)
    waivers.stops: >
      min(if expires_on is blank then closes_never else end_of(expires_on),
      if revoked_on is blank then closes_never else start_of(revoked_on))
    waivers.closes_never: start_of(2199-01-01)
    waivers.covers_availability: decision is granted and waived_clause is one of ("304.9", "304.9 5", "304.9 5(3)")
    partly_waived: >
      supplied(waivers) and (any one in waivers with same (participant, facility)
      where one.covers_availability and one.effective_on is no later than period_end and one.stops is after opens
      and (one.effective_on is after period_start or one.stops is before closes))
    partly_excepted: >
      supplied(exceptions) and (any one in exceptions with same participant
      where (one.asset is blank or one.asset is facility) and (one.accepted is blank or one.accepted)
      and (one.clause is blank or one.clause is one of ("304.9", "304.9 5", "304.9 5(3)"))
      and one.starts_at is after opens and one.starts_at is before closes)
  when: covered
  require: within_limits and settled
  pending when: if now is before closes then downtime <= allowed_downtime else within_limits and not settled
  review when: if within_limits then outage_missing else partly_waived or partly_excepted
  finding:
    - >
      From {period_start} it was out for {downtime}, so {round 100 * (1 - downtime / (closes - opens)) to 0.01 down}%
      available; {least_availability} is needed.
    - when: failure_count > 0
      say: Repairs averaged {round repair_time / failure_count to 1 minute up}; the limit is {longest_repair}.
    - {when: not settled, say: The period or a repair is not over yet.}
  ask:
    - when: within_limits
      say: met_instruments shows an instrument not reporting on a day with no outage. Is one missing from met_outages?
    - when: not within_limits
      say: A waiver or exception covers only part of the period. Were the limits met in the rest?
  examples:
    - name: a silent instrument needs an outage on that day
      given: {facility: [A, B, C, D, E]}
      with:
        met_instruments:
          - {facility: [A, C], as_at: 2024-06-01, reporting: "no"}
          - {facility: B, as_at: 2024-06-25, reporting: "no"}
          - {facility: D, as_at: [2024-05-31, 2024-06-26], reporting: "no"}
          - {facility: E, as_at: 2024-06-01}
        met_outages:
          - {outage_id: A1, facility: A, out_at: 2024-06-02 00:00, restored_at: 2024-06-02 01:00}
          - {outage_id: B1, facility: B, out_at: 2024-06-24 23:00, restored_at: 2024-06-25 00:00}
          - {outage_id: C1, facility: C, restored_at: 2024-06-01 01:00}
      expect: [review, review, pass, pass, pass]
    - name: 25 days allow 12 hours out, counted once and only inside the period
      given:
        - {facility: [A, B, C, D, E, F, G, H]}
        - {facility: I, period_start: 2024-06-26}
        - {facility: J, period_start: 2024-06-25}
      with:
        forecast_facilities:
          - {facility: G, as_at: 2024-06-25, capability_mw: 4}
          - {facility: G, as_at: 2024-06-01}
          - {facility: A, as_at: 2024-06-26, capability_mw: 4}
        met_outages:
          - {outage_id: A1, facility: A, restored_at: 2024-06-01 12:00}
          - {outage_id: B1, facility: B, restored_at: 2024-06-01 12:01, problem: planned}
          - {outage_id: [C1, C2], facility: C, restored_at: 2024-06-01 08:00}
          - {outage_id: C3, facility: C, out_at: 2024-06-01 01:00, restored_at: 2024-06-01 02:00}
          - {outage_id: C4, facility: C, out_at: 2024-06-01 04:00, restored_at: 2024-06-01 12:00}
          - {outage_id: D1, facility: D, out_at: 2024-05-01 00:00, restored_at: 2024-06-01 06:00}
          - {outage_id: D2, facility: D, out_at: 2024-06-25 18:00, restored_at: 2024-06-27 00:00}
          - {outage_id: D3, facility: D, out_at: 2024-06-26 00:00, restored_at: 2024-07-27 00:00}
          - {outage_id: E1, facility: E, restored_at: 2024-06-01 06:00}
          - {outage_id: E2, facility: E, out_at: 2024-06-02 00:00, restored_at: 2024-06-02 06:01}
          - {outage_id: E3, facility: E, out_at: 2024-07-02 00:00, restored_at: 2024-07-02 00:00}
          - {outage_id: F1, facility: F, restored_at: 2024-05-31 23:59}
      expect: [pass, fail, pass, pass, fail, unknown, not applicable, pass, unknown, pass]
    - name: repairs are averaged, and an open one cannot pass
      now: 2025-01-01 00:00
      given:
        - {facility: [A, B, C, D, E, F], period_start: 2024-01-01, period_end: 2024-12-31}
        - {facility: G, period_start: 2024-01-01, period_end: 2025-01-01}
        - {facility: [H, I], period_start: 2024-12-08, period_end: 2025-01-01}
      with:
        met_outages:
          - {outage_id: A1, facility: A, restored_at: 2024-06-04 00:00}
          - {outage_id: A2, facility: A, out_at: 2024-07-01 00:00, restored_at: 2024-07-02 00:00}
          - {outage_id: B1, facility: B, out_at: 2024-01-01 00:00, restored_at: 2024-01-03 00:01}
          - {outage_id: C1, facility: C, problem: data_error}
          - {outage_id: D1, facility: D, out_at: 2024-12-31 00:00, restored_at: ""}
          - {outage_id: E1, facility: E, restored_at: ""}
          - {outage_id: F1, facility: F, out_at: 2024-12-28 00:00, restored_at: ""}
          - {outage_id: H1, facility: H, out_at: 2024-12-31 12:00, restored_at: ""}
          - {outage_id: I1, facility: I, out_at: 2024-12-31 11:59, restored_at: ""}
      expect: [pass, fail, pass, pending, fail, fail, pending, pending, fail]
    - name: a waiver for part of the period
      given: {facility: [A, B, C, D, E, G, H, I]}
      with:
        met_outages:
          - {outage_id: A1, facility: A}
          - {outage_id: B1, facility: B}
          - {outage_id: C1, facility: C}
          - {outage_id: D1, facility: D}
          - {outage_id: E1, facility: E}
          - {outage_id: G1, facility: G}
          - {outage_id: H1, facility: H}
        waivers:
          - {waiver_id: A1, facility: A, waived_clause: 304.9 5(3), effective_on: 2024-06-25}
          - {waiver_id: B1, facility: B, waived_clause: 304.9 5, expires_on: 2024-06-01}
          - {waiver_id: C1, facility: C, waived_clause: "304.9", revoked_on: 2024-06-25}
          - {waiver_id: D1, facility: D, waived_clause: "304.9", effective_on: 2024-06-26}
          - {waiver_id: E1, facility: E, waived_clause: "304.9", revoked_on: 2024-06-01}
          - {waiver_id: G1, facility: G, effective_on: 2024-06-10}
          - {waiver_id: G2, facility: G, waived_clause: "304.9", effective_on: 2024-06-10, participant: SOUTH}
          - {waiver_id: H1, facility: H, waived_clause: "304.9", effective_on: 2024-06-10, decision: denied}
          - {waiver_id: I1, facility: I, waived_clause: "304.9", effective_on: 2024-06-10}
      expect: [review, review, review, fail, fail, fail, fail, pass]
    - name: an exception that starts inside the period
      given: {facility: [A, B, C], participant: NORTH}
      with:
        met_outages: [{outage_id: A1, facility: A}, {outage_id: B1, facility: B}, {outage_id: C1, facility: C}]
        exceptions:
          - {exception_id: A1, asset: A, starts_at: 2024-06-25 00:00, ends_at: ""}
          - {exception_id: B1, asset: B, accepted: "no"}
          - {exception_id: B2, asset: B, clause: 203.6 6(2)}
          - {exception_id: C1, asset: C, starts_at: 2024-06-26 00:00, ends_at: ""}
      expect: [review, fail, fail]

- clause: 5(4)
  says: The owner must keep a back-up of {backup_kept} of the data that it has sent.
  binds: participant
  cites: "5"
  for each: forecast_facilities
  needs: backup_days
  figures:
    backup_kept: 7 days
  when: covered
  require: backup_days >= backup_kept
  finding: It keeps {backup_days}, where {backup_kept} are needed.
  examples:
    - given: [{facility: W1, backup_days: 7}, {facility: W2, backup_days: 6}, {facility: W3, capability_mw: 4}]
      expect: [pass, fail, not applicable]

- clause: 5(4)
  part: request
  says: The owner must hand over the back-up within {backup_time} of a request.
  binds: participant
  for each: met_data_requests
  figures:
    backup_time: 30 days
  define:
    backup_due: requested_on + backup_time
    provided: >
      provided_on is not blank
      and (if provided_on is before requested_on then unknown "the answer is dated before the request" else yes)
  when: covered and data_wanted is backup
  require: provided and provided_on is no later than backup_due
  pending when: not provided and date(now) is no later than backup_due
  due: backup_due
  done: provided
  owes: Send the back-up data of {facility}
  finding:
    - Asked for on {requested_on}, so due by {backup_due}.
    - {when: provided, say: "Provided on {provided_on}."}
    - {when: not provided, say: It has not been provided.}
  examples:
    - now: 2024-07-05 23:59
      given:
        - {request_id: A, data_wanted: backup, provided_on: 2024-07-03}
        - {request_id: B, data_wanted: backup, provided_on: 2024-07-04}
        - {request_id: C, data_wanted: backup, requested_on: 2024-06-05, provided_on: ""}
        - {request_id: D, data_wanted: backup, requested_on: 2024-06-04, provided_on: ""}
        - {request_id: E, data_wanted: backup, provided_on: 2024-06-02}
        - {request_id: F, data_wanted: backup, provided_on: 2024-06-03}
        - {request_id: G, data_wanted: backup, facility: W2}
        - {request_id: H}
      with:
        forecast_facilities:
          - {facility: W2, capability_mw: 4}
          - {facility: W2, as_at: [2024-06-02, 2024-06-04]}
      expect: [pass, fail, pending, fail, unknown, pass, not applicable, not applicable]
