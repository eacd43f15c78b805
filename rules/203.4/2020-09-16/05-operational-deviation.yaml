# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "5"
  says: An operational deviation is a time for which an asset cannot follow its dispatch.
  reading: >
    We lack the definition. From subsections 3 and 4, we take a deviation to begin at the first reading outside the
    variance, plus any regulating reserve, when the asset should be in steady state. Where a ramp neither started nor
    finished in time, it begins when the start was due. It lasts until a reading is within the variance again, even if
    the dispatch changes.
  for each: deviations
  tables:
    excursions:
      means: A run of readings outside the variance, with the last one before it.
      from: output_readings
      where: may_deviate
      per: [asset, spell]
    deviations:
      means: An operational deviation.
      label: "{asset}, deviation from {began_at}"
      from: excursions
      per: [asset, began_at]
  define:
    dispatches.stalled: not is_directive and not started and not stirred and overran
    output_readings.deviates: >
      generates and not in_band and (
        steady or (ramp exists and known(ramp.stalled) and ramp.stalled and read_at is no earlier than ramp.start_by))
    output_readings.may_deviate: not known(deviates) or deviates
    output_readings.spell: running total of 1 per asset where known(in_band) and in_band by read_at ascending
    excursions.began_at: >
      earliest of one.read_at for each one in output_readings with same (asset, spell) where one.may_deviate
    spell: lowest of one.spell for each one in excursions with same (asset, began_at)
    its_readings: every one in output_readings with same (asset, spell)
    off_readings: every one in its_readings where one.may_deviate
    ended_at: latest of one.held_until for each one in its_readings
    lasted: ended_at - began_at
    is_long: lasted >= restatement_time
    lowest_mw: lowest of one.output_mw for each one in off_readings
    highest_mw: highest of one.output_mw for each one in off_readings
    is_blurred: >
      (any one in off_readings where one.turn is 1)
      or (any one in its_readings where one.read_at is before restate_by and (one.ends_run or not known(one.deviates)))
    spoils_average: any one in off_readings where one.period_missed
    output_readings.period_missed: known(clock_periods[asset, period].missed) and clock_periods[asset, period].missed

- clause: 5(1)
  says: A participant must phone the ISO about an operational deviation as soon as practical, with any known cause.
  binds: participant
  reading: We ask only about a deviation that put a clock period's average outside the variance.
  for each: deviations
  needs: dispatches
  when: spoils_average
  finding: "{asset} was off its dispatch for {lasted}."
  ask: Was the ISO told as soon as practical, and given the cause if it was known?
  examples:
    - name: one deviation spoils an average, and one does not
      given:
        - {asset: [A, B], output_mw: 100, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30, 2024-03-04 14:04:30,
           2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09, 2024-03-04 14:10]}
        - {asset: A, output_mw: 150, read_at: 2024-03-04 14:03}
        - {asset: B, output_mw: 110, read_at: 2024-03-04 14:03}
      with:
        assets: {asset: [A, B], ramp_rate: 20}
        dispatches:
          - {dispatch_id: SA, asset: A, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SB, asset: B, effective_at: 2024-03-04 08:00}
      expect: [review, not applicable]

- clause: 5(2)
  says: That call must be made on the recorded line that the ISO names.
  binds: participant
  cites: 5(1)
  for each: deviations
  needs: dispatches
  when: spoils_average
  ask: Was the call made on the ISO's designated, recorded telephone line?
  examples:
    - name: one deviation spoils an average, and one does not
      given:
        - {asset: [A, B], output_mw: 100, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30, 2024-03-04 14:04:30,
           2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09, 2024-03-04 14:10]}
        - {asset: A, output_mw: 150, read_at: 2024-03-04 14:03}
        - {asset: B, output_mw: 110, read_at: 2024-03-04 14:03}
      with:
        assets: {asset: [A, B], ramp_rate: 20}
        dispatches:
          - {dispatch_id: SA, asset: A, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SB, asset: B, effective_at: 2024-03-04 08:00}
      expect: [review, not applicable]

- clause: 5(3)
  says: >
    If a deviation lasts {restatement_time} or more, the participant must restate what the asset can do, within that
    time of its start.
  binds: participant
  reading: >
    A restatement counts if it was submitted once the deviation had begun, for an hour that the deviation touches. It
    represents the asset's capability if it is within the variance of the output during the deviation. Otherwise we ask.
  for each: deviations
  needs: dispatches
  figures:
    restatement_time: 20 minutes
  define:
    restate_by: restatement_time after began_at
    its_restatements: >
      every one in restatements with same asset where one.submitted_at is no earlier than began_at
      and one.interval is no earlier than hour(began_at) and one.interval is before ended_at
    timely: every one in its_restatements where one.submitted_at is no later than restate_by
    restated: (count of one in timely) > 0
    restated_at_all: (count of one in its_restatements) > 0
    variance_mw: assets[asset].variance_mw
    matches_output: any one in timely where one.mw >= lowest_mw - variance_mw and one.mw <= highest_mw + variance_mw
  when: is_long or is_blurred
  require: >
    if now is no later than restate_by and not restated then no
    else if is_blurred then unknown "the records do not show how long {asset} was off its dispatch around {began_at}"
    else restated
  review when: not is_blurred and restated and not matches_output
  pending when: now is no later than restate_by
  due: restate_by
  done: restated_at_all
  owes: Restate the capability of {asset}
  finding:
    - "{asset} was off its dispatch for {lasted}, at {lowest_mw} to {highest_mw}."
    - A restatement was due by {restate_by}.
    - when: restated_at_all
      say: The first came at {earliest of one.submitted_at for each one in its_restatements}.
    - {when: not restated_at_all, say: None came.}
  ask: Did the restated MW represent what the asset could do?
  examples:
    - name: in time (A, B), late (C), early (D), other hours (E, F), other MW (G, H), too short (I), unclear (J to L, N)
      given:
        - {asset: [A, B, C, D, E, F, G, H, I, K, L, M], output_mw: 100, read_at: 2024-03-04 13:59}
        - {asset: [A, B, C, D, E, F, G, H, I, J, K, M, N], output_mw: 60, read_at: 2024-03-04 14:00}
        - {asset: L, output_mw: "", read_at: 2024-03-04 14:00}
        - {asset: [L, N], output_mw: 100, read_at: 2024-03-04 14:01}
        - {asset: [A, B, C, D, E, F, G, H, I, J, M], output_mw: 60, read_at: [2024-03-04 14:01:30, 2024-03-04 14:04:30,
           2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09, 2024-03-04 14:10:30, 2024-03-04 14:12,
           2024-03-04 14:13:30, 2024-03-04 14:15, 2024-03-04 14:16:30, 2024-03-04 14:18, 2024-03-04 14:19:30]}
        - {asset: N, output_mw: 100, read_at: [2024-03-04 14:01:30, 2024-03-04 14:04:30, 2024-03-04 14:06,
           2024-03-04 14:07:30, 2024-03-04 14:09, 2024-03-04 14:10:30, 2024-03-04 14:12, 2024-03-04 14:13:30,
           2024-03-04 14:15, 2024-03-04 14:16:30, 2024-03-04 14:18, 2024-03-04 14:19:30]}
        - {asset: A, output_mw: 50, read_at: 2024-03-04 14:03}
        - {asset: B, output_mw: 70, read_at: 2024-03-04 14:03}
        - {asset: [C, D, E, F, G, H, I, J, M], output_mw: 60, read_at: 2024-03-04 14:03}
        - {asset: [K, N], output_mw: 100, read_at: 2024-03-04 14:03}
        - {asset: I, output_mw: 100, read_at: 2024-03-04 14:19:59}
        - {asset: [A, B, C, D, E, F, G, H, J], output_mw: 100, read_at: 2024-03-04 14:20}
        - {asset: M, output_mw: 60, read_at: 2024-03-04 14:20}
        - {asset: [A, B, C, D, E, F, G, H, I, J, N], output_mw: 100, read_at: 2024-03-04 14:21}
      with:
        assets: {asset: [A, B, C, D, E, F, G, H, I, J, K, L, M, N], ramp_rate: 20}
        dispatches:
          - {dispatch_id: SA, asset: A, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SB, asset: B, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SC, asset: C, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SD, asset: D, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SE, asset: E, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SF, asset: F, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SG, asset: G, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SH, asset: H, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SI, asset: I, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SJ, asset: J, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SK, asset: K, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SL, asset: L, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SM, asset: M, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SN, asset: N, effective_at: 2024-03-04 08:00}
        restatements:
          - {restatement_id: R1, asset: A, interval: 2024-03-04 14:00, submitted_at: 2024-03-04 14:20, mw: 45}
          - {restatement_id: R2, asset: B, interval: 2024-03-04 14:00, submitted_at: 2024-03-04 14:00, mw: 75}
          - {restatement_id: R3, asset: C, interval: 2024-03-04 14:00, submitted_at: 2024-03-04 14:20:01, mw: 60}
          - {restatement_id: R4, asset: D, interval: 2024-03-04 14:00, submitted_at: 2024-03-04 13:59:59, mw: 60}
          - {restatement_id: R5, asset: E, interval: 2024-03-04 15:00, submitted_at: 2024-03-04 14:05, mw: 60}
          - {restatement_id: R6, asset: F, interval: 2024-03-04 13:00, submitted_at: 2024-03-04 14:05, mw: 60}
          - {restatement_id: R7, asset: G, interval: 2024-03-04 14:00, submitted_at: 2024-03-04 14:05, mw: 65.1}
          - {restatement_id: R8, asset: H, interval: 2024-03-04 14:00, submitted_at: 2024-03-04 14:05, mw: 54.9}
          - {restatement_id: R9, asset: J, interval: 2024-03-04 14:00, submitted_at: 2024-03-04 14:05, mw: 90}
      expect: [pass, pass, fail, fail, fail, fail, review, review, unknown, unknown, unknown, fail, unknown]
    - name: a ramp that never starts deviates after 10 minutes (A), and one that sticks, after its window (B, C)
      given:
        - {asset: [A, B, C], output_mw: 100, read_at: [2024-03-04 13:49, 2024-03-04 13:49:30]}
        - {asset: A, output_mw: 100, read_at: [2024-03-04 13:51, 2024-03-04 13:52:30, 2024-03-04 13:54,
           2024-03-04 13:55:30, 2024-03-04 13:57, 2024-03-04 13:58:30, 2024-03-04 14:00, 2024-03-04 14:01:30,
           2024-03-04 14:03, 2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09,
           2024-03-04 14:10:30, 2024-03-04 14:12, 2024-03-04 14:13:30, 2024-03-04 14:15, 2024-03-04 14:16:30,
           2024-03-04 14:18, 2024-03-04 14:19:30]}
        - {asset: B, output_mw: 110, read_at: [2024-03-04 13:51, 2024-03-04 13:52:30, 2024-03-04 13:54,
           2024-03-04 13:55:30, 2024-03-04 13:57, 2024-03-04 13:58:30, 2024-03-04 14:00, 2024-03-04 14:01:30,
           2024-03-04 14:03, 2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09,
           2024-03-04 14:10:30, 2024-03-04 14:12, 2024-03-04 14:13:30, 2024-03-04 14:15, 2024-03-04 14:16:30,
           2024-03-04 14:18, 2024-03-04 14:19:30]}
        - {asset: C, output_mw: 102, read_at: [2024-03-04 13:51, 2024-03-04 13:52:30, 2024-03-04 13:54,
           2024-03-04 13:55:30, 2024-03-04 13:57, 2024-03-04 13:58:30, 2024-03-04 14:00, 2024-03-04 14:01:30,
           2024-03-04 14:03, 2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09,
           2024-03-04 14:10:30, 2024-03-04 14:12, 2024-03-04 14:13:30, 2024-03-04 14:15, 2024-03-04 14:16:30,
           2024-03-04 14:18, 2024-03-04 14:19:30]}
        - {asset: [A, B, C], output_mw: 130, read_at: 2024-03-04 14:20}
      with:
        assets: {asset: [A, B, C], ramp_rate: 20}
        dispatches:
          - {dispatch_id: SA, asset: A, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SB, asset: B, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SC, asset: C, effective_at: 2024-03-04 08:00}
          - {dispatch_id: D1, asset: A, effective_at: 2024-03-04 13:50, dispatch_mw: 130}
          - {dispatch_id: D2, asset: B, effective_at: 2024-03-04 13:50, dispatch_mw: 130}
          - {dispatch_id: D3, asset: C, effective_at: 2024-03-04 13:50, dispatch_mw: 130}
        restatements:
          - {restatement_id: R1, asset: A, interval: 2024-03-04 14:00, submitted_at: 2024-03-04 14:20, mw: 100}
      expect: [pass]
    - name: there is still time
      given:
        - {asset: [A, B], output_mw: 100, read_at: 2024-03-04 13:59}
        - {asset: [A, B], output_mw: 60, read_at: 2024-03-04 14:00}
        - {asset: B, output_mw: 60, read_at: [2024-03-04 14:01:30, 2024-03-04 14:03, 2024-03-04 14:04:30,
           2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09, 2024-03-04 14:10:30, 2024-03-04 14:12,
           2024-03-04 14:13:30, 2024-03-04 14:15, 2024-03-04 14:16:30, 2024-03-04 14:18, 2024-03-04 14:19:30]}
        - {asset: B, output_mw: 100, read_at: [2024-03-04 14:20, 2024-03-04 14:21]}
      now: 2024-03-04 14:20
      with:
        assets: {asset: [A, B], ramp_rate: 20}
        dispatches:
          - {dispatch_id: SA, asset: A, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SB, asset: B, effective_at: 2024-03-04 08:00}
        restatements:
          - {restatement_id: R1, asset: B, interval: 2024-03-04 14:00, submitted_at: 2024-03-04 14:05, mw: 60}
      expect: [pending, pass]
