# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "3"
  part: variance
  says: Each asset has an allowable dispatch variance, on either side of its dispatch.
  reading: >
    We lack the definition of allowable dispatch variance. We take it from assets, or else assume small_variance for a
    maximum capability up to small_asset_limit, and large_variance above that.
  for each: assets
  parameters:
    small_asset_limit: 200 MW
    small_variance: 5 MW
    large_variance: 10 MW
  define:
    variance_mw: >
      if allowable_variance_mw is not blank then allowable_variance_mw
      else if maximum_capability_mw <= small_asset_limit then small_variance else large_variance

- clause: "3"
  part: steady state
  says: Output is averaged over each clock period of {clock_period}.
  reading: >
    We lack the definitions of steady state and ramping. From subsection 4, we take an asset to be ramping from the time
    in a dispatch until its output is first within the variance of the new level, and to be in steady state from then
    until the next dispatch. One that overruns 4(2)(a) is held to steady state from that limit. A clock period passes or
    fails only if all of it is in steady state. Its average is weighted by time.
  for each: clock_periods
  figures:
    clock_period: 10 minutes
  tables:
    clock_periods:
      means: A clock period in which a generating asset has readings.
      label: "{asset}, period from {period}"
      from: output_readings
      where: generates
      per: [asset, period]
  define:
    output_readings.steady: >
      ramp exists and (
        (ramp.arrival exists and read_at is no earlier than ramp.arrival.read_at)
        or read_at is no earlier than ramp.steady_due_at
        or (read_at is after ramp.watched_until and unknown "a gap in the readings hides when {asset} settled"))
    output_readings.held_within: min(held_until, clock_period after period) - read_at
    output_readings.held_over: held_until - read_at - held_within
    its_readings: every one in output_readings with same (asset, period)
    readings_before: every one in output_readings with same asset where one.period is clock_period before period
    carried_in: sum of one.held_over for each one in readings_before
    covered: carried_in + (sum of one.held_within for each one in its_readings)
    complete: covered is clock_period
    energy: >
      (sum of one.output_mw * one.held_over for each one in readings_before)
      + (sum of one.output_mw * one.held_within for each one in its_readings)
    average_mw: >
      if complete then energy / clock_period else unknown MW "{asset} has readings for only {covered} of this period"
    opening: earliest one in its_readings by read_at
    ramp: opening.ramp
    one_level: >
      ramp exists and ramp.effective_at is no later than period
      and not (ramp.next exists and ramp.next.effective_at is before clock_period after period)
    steady: >
      one_level and (
        (ramp.arrival exists and period is no earlier than ramp.arrival.read_at)
        or period is no earlier than ramp.steady_due_at
        or (period is after ramp.watched_until and unknown "a gap in the readings hides when {asset} settled"))
    regulating_mw: highest of one.regulating_mw for each one in its_readings
    within_tolerance: abs(average_mw - opening.target_mw) <= assets[asset].variance_mw + regulating_mw

- clause: 3(1)
  says: In steady state, an asset's average over each clock period must stay within the allowable dispatch variance.
  binds: participant
  for each: clock_periods
  needs: dispatches
  when: steady and regulating_mw is 0 MW
  require: within_tolerance
  review when: reserve_moving and not within_tolerance
  finding: >
    The average was {round average_mw to 0.001 MW half up}, against a dispatch of {opening.target_mw} and a variance of
    {assets[asset].variance_mw}.
  ask: Was the asset moving to follow a reserve directive, or the end of one?
  examples:
    - name: 5 MW up to 200 MW (A to C), 10 MW above (D, E), a variance of its own (F), and regulating reserve (G)
      given:
        - {asset: A, output_mw: 105, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30, 2024-03-04 14:03,
           2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
        - {asset: B, output_mw: 105.1, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30, 2024-03-04 14:03,
           2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
        - {asset: C, output_mw: 94.9, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30, 2024-03-04 14:03,
           2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
        - {asset: D, output_mw: 110, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30, 2024-03-04 14:03,
           2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
        - {asset: E, output_mw: 110.1, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30, 2024-03-04 14:03,
           2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
        - {asset: F, output_mw: 103, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30, 2024-03-04 14:03,
           2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
        - {asset: G, output_mw: 100, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30, 2024-03-04 14:03,
           2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
      with:
        assets:
          - {asset: [A, B, C, G], ramp_rate: 20, maximum_capability_mw: 200}
          - {asset: [D, E], ramp_rate: 20, maximum_capability_mw: 200.1}
          - {asset: F, ramp_rate: 20, allowable_variance_mw: 2}
        dispatches:
          - {dispatch_id: SA, asset: A, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SB, asset: B, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SC, asset: C, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SD, asset: D, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SE, asset: E, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SF, asset: F, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SG, asset: G, effective_at: 2024-03-04 08:00}
          - {dispatch_id: D1, asset: G, effective_at: 2024-03-04 13:00, dispatch_mw: 0.1, service: regulating}
      expect: [pass, fail, fail, pass, fail, fail]
    - name: readings are weighted by time (A), carry over (B), and leave gaps (C, D)
      given:
        - {asset: B, output_mw: 160, read_at: 2024-03-04 13:59:30}
        - {asset: [A, C, D], output_mw: 100, read_at: 2024-03-04 14:00}
        - {asset: B, output_mw: 100, read_at: 2024-03-04 14:01}
        - {asset: A, output_mw: 300, read_at: 2024-03-04 14:01:15}
        - {asset: [A, B, D], output_mw: 100, read_at: 2024-03-04 14:01:30}
        - {asset: C, output_mw: 100, read_at: 2024-03-04 14:01:31}
        - {asset: [A, B, C, D], output_mw: 100, read_at: [2024-03-04 14:03, 2024-03-04 14:04:30, 2024-03-04 14:06,
           2024-03-04 14:07:30]}
        - {asset: D, output_mw: 100, read_at: 2024-03-04 14:08:59}
        - {asset: [A, B, C], output_mw: 100, read_at: 2024-03-04 14:09}
      with:
        assets: {asset: [A, B, C, D], ramp_rate: 20}
        dispatches:
          - {dispatch_id: SA, asset: A, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SB, asset: B, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SC, asset: C, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SD, asset: D, effective_at: 2024-03-04 08:00}
      expect: [pass, unknown, fail, unknown, unknown]
    - name: a period must lie wholly in steady state, under one level
      given:
        - {asset: [A, B], output_mw: 100, read_at: 2024-03-04 13:59}
        - {asset: A, output_mw: 130, read_at: 2024-03-04 14:00}
        - {asset: [B, I], output_mw: 100, read_at: 2024-03-04 14:00}
        - {asset: [C, D, E, F, G, H], output_mw: 120, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30, 2024-03-04 14:03,
           2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
        - {asset: A, output_mw: 140, read_at: [2024-03-04 14:01:30, 2024-03-04 14:03, 2024-03-04 14:04:30,
           2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
        - {asset: B, output_mw: 130, read_at: [2024-03-04 14:01:30, 2024-03-04 14:03, 2024-03-04 14:04:30,
           2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
        - {asset: I, output_mw: 100, read_at: [2024-03-04 14:01:30, 2024-03-04 14:03, 2024-03-04 14:04:30,
           2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
      with:
        assets: {asset: [A, B, C, D, E, F, G, H, I], ramp_rate: 20}
        dispatches:
          - {dispatch_id: SA, asset: A, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SB, asset: B, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SC, asset: C, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SD, asset: D, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SE, asset: E, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SF, asset: F, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SG, asset: G, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SH, asset: H, effective_at: 2024-03-04 08:00}
          - {dispatch_id: D1, asset: A, dispatch_mw: 130}
          - {dispatch_id: D2, asset: B, dispatch_mw: 130}
          - {dispatch_id: D3, asset: C, effective_at: 2024-03-04 14:10, dispatch_mw: 130}
          - {dispatch_id: D4, asset: D, effective_at: 2024-03-04 14:09:59, dispatch_mw: 130}
          - {dispatch_id: D5, asset: E, effective_at: 2024-03-04 14:05, dispatch_mw: 100}
          - {dispatch_id: D6, asset: F, effective_at: 2024-03-04 14:05, dispatch_mw: 130, issued_at: 2024-03-04 14:01}
          - {dispatch_id: D7, asset: F, effective_at: 2024-03-04 14:05, dispatch_mw: 100, issued_at: 2024-03-04 14:02}
          - {dispatch_id: D8, asset: G, effective_at: 2024-03-04 13:43:30, dispatch_mw: 130}
          - {dispatch_id: D9, asset: H, effective_at: 2024-03-04 13:43:31, dispatch_mw: 130}
          - {dispatch_id: D10, asset: I, effective_at: 2024-03-04 14:00:30, dispatch_mw: 100}
      expect: [unknown, fail, unknown, fail, fail, fail, unknown]
    - name: a directive adds to the level, and a miss within 15 minutes of one is a question
      given:
        - {asset: [A, B, C, D, E, F, G], output_mw: 120, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30,
           2024-03-04 14:03, 2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
      with:
        assets: {asset: [A, B, C, D, E, F, G], ramp_rate: 20}
        dispatches:
          - {dispatch_id: SA, asset: A, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SB, asset: B, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SC, asset: C, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SD, asset: D, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SE, asset: E, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SF, asset: F, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SG, asset: G, effective_at: 2024-03-04 08:00}
          - {dispatch_id: D1, asset: A, effective_at: 2024-03-04 13:59, dispatch_mw: 20, service: spinning,
             directive: yes}
          - {dispatch_id: D2, asset: B, effective_at: 2024-03-04 13:45, dispatch_mw: 30, service: supplemental,
             directive: yes}
          - {dispatch_id: D3, asset: C, effective_at: 2024-03-04 13:45:01, dispatch_mw: 30, service: supplemental,
             directive: yes}
          - {dispatch_id: D4, asset: D, effective_at: 2024-03-04 14:10, dispatch_mw: 20, service: spinning,
             directive: yes}
          - {dispatch_id: D5, asset: E, effective_at: 2024-03-04 14:09, dispatch_mw: 20, service: spinning,
             directive: yes}
          - {dispatch_id: D6, asset: F, effective_at: 2024-03-04 13:55, dispatch_mw: 20, service: spinning}
          - {dispatch_id: D7, asset: G, effective_at: 2024-03-04 13:55, dispatch_mw: 20, service: supplemental}
      expect: [pass, fail, review, fail, review, fail, fail]

- clause: 3(1)
  part: part of a period
  says: The limit may also apply to a clock period that is only partly in steady state.
  binds: participant
  reading: The text does not say how such a period is averaged. We ask where its steady part was outside the variance.
  for each: clock_periods
  needs: dispatches
  define:
    steady_readings: every one in its_readings where known(one.steady) and one.steady
    steady_time: sum of one.held_within for each one in steady_readings
    steady_off_mw: (sum of one.off_mw * one.held_within for each one in steady_readings) / steady_time
  when: >
    not steady and (count of one in steady_readings) > 0
    and abs(steady_off_mw) > assets[asset].variance_mw + regulating_mw
  finding: >
    {asset} was in steady state for {steady_time} of this period, and off its dispatch by an average of
    {round abs(steady_off_mw) to 0.001 MW half up} in that time. Its variance is {assets[asset].variance_mw}.
  ask: Does that part of the period count as a breach?
  examples:
    - name: off before a new dispatch (B, C, G), within the band (A, D), wholly steady (E), and only ramping (F)
      given:
        - {asset: A, output_mw: 105, read_at: [2024-03-04 14:00, 2024-03-04 14:01]}
        - {asset: B, output_mw: 105.1, read_at: [2024-03-04 14:00, 2024-03-04 14:01]}
        - {asset: C, output_mw: 90, read_at: [2024-03-04 14:01, 2024-03-04 14:02]}
        - {asset: [D, E, F, G], output_mw: 90, read_at: [2024-03-04 14:00, 2024-03-04 14:01]}
      with:
        assets: {asset: [A, B, C, D, E, F, G], ramp_rate: 20}
        dispatches:
          - {dispatch_id: SA, asset: A, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SB, asset: B, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SC, asset: C, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SD, asset: D, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SE, asset: E, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SF, asset: F, effective_at: 2024-03-04 08:00}
          - {dispatch_id: D1, asset: A, effective_at: 2024-03-04 14:02, dispatch_mw: 150}
          - {dispatch_id: D2, asset: B, effective_at: 2024-03-04 14:02, dispatch_mw: 150}
          - {dispatch_id: D3, asset: C, effective_at: 2024-03-04 14:02, dispatch_mw: 150}
          - {dispatch_id: D4, asset: D, effective_at: 2024-03-04 14:02, dispatch_mw: 150}
          - {dispatch_id: D5, asset: D, effective_at: 2024-03-04 13:00, dispatch_mw: 5, service: regulating}
          - {dispatch_id: D6, asset: F, dispatch_mw: 150}
          - {dispatch_id: SG, asset: G, effective_at: 2024-03-04 08:00}
          - {dispatch_id: D7, asset: G, effective_at: 2024-03-04 14:09:59, dispatch_mw: 150}
      expect: [review, review, review, not applicable]

- clause: 3(1)
  part: gaps
  says: A clock period with no readings cannot be judged.
  binds: participant
  reading: Such a gap is unknown. Where the asset had shut down and was not dispatched again in the gap, we ask instead.
  for each: output_readings
  needs: dispatches
  define:
    shut_down: >
      ramp exists and target_mw is 0 MW and not delivers
      and not (ramp.next exists and ramp.next.effective_at is before next_at)
  when: >
    generates and not is_last and next_at - period >= 2 * clock_period
    and (shut_down or unknown "{asset} has no readings between {read_at} and {next_at}")
  finding: "{asset} has no readings between {read_at} and {next_at}, and its dispatch was 0 MW."
  ask: Was it off line for all of that time?
  examples:
    - given:
        - {asset: A, read_at: [2024-03-04 14:09, 2024-03-04 14:20], output_mw: 100}
        - {asset: B, read_at: [2024-03-04 14:09, 2024-03-04 14:19:59], output_mw: 100}
        - {asset: C, read_at: [2024-03-04 14:09, 2024-03-04 14:20], output_mw: 0}
        - {asset: D, read_at: [2024-03-04 14:09, 2024-03-04 14:20], output_mw: 0}
        - {asset: E, read_at: [2024-03-04 14:09, 2024-03-04 14:20], output_mw: 1}
        - {asset: F, read_at: [2024-03-04 14:09, 2024-03-04 14:20], output_mw: 0}
        - {asset: G, read_at: [2024-03-04 14:09, 2024-03-04 14:20], output_mw: 0}
      with:
        assets: {asset: [A, B, C, D, E, F, G], ramp_rate: 20}
        dispatches:
          - {dispatch_id: SA, asset: A, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SB, asset: B, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SF, asset: F, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SC, asset: C, effective_at: 2024-03-04 08:00, dispatch_mw: 0}
          - {dispatch_id: SD, asset: D, effective_at: 2024-03-04 08:00, dispatch_mw: 0}
          - {dispatch_id: SE, asset: E, effective_at: 2024-03-04 08:00, dispatch_mw: 0}
          - {dispatch_id: D1, asset: C, effective_at: 2024-03-04 14:20, dispatch_mw: 50}
          - {dispatch_id: D2, asset: D, effective_at: 2024-03-04 14:19, dispatch_mw: 50}
      expect: [unknown, not applicable, not applicable, not applicable, review, not applicable, unknown, not applicable,
        unknown, not applicable, unknown, not applicable, unknown, not applicable]

- clause: 3(2)
  says: While an asset supplies regulating reserve, its average may be off by the variance plus that reserve.
  binds: participant
  notwithstanding: 3(1)
  reading: >
    The text names no direction, so the reserve widens the band on both sides. It applies in steady state, as the
    heading says. Where the reserve changes within a period, the larger amount counts.
  for each: clock_periods
  needs: dispatches
  when: steady and regulating_mw > 0 MW
  require: within_tolerance
  review when: reserve_moving and not within_tolerance
  finding: >
    The average was {round average_mw to 0.001 MW half up}, against a dispatch of {opening.target_mw}, a variance of
    {assets[asset].variance_mw} and {regulating_mw} of regulating reserve.
  ask: Was the asset moving to follow a reserve directive, or the end of one?
  examples:
    - name: the reserve widens the band (A to C, F), from when it starts (D) until it ends (E)
      given:
        - {asset: [A, D, E], output_mw: 125, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30, 2024-03-04 14:03,
           2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
        - {asset: B, output_mw: 125.1, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30, 2024-03-04 14:03,
           2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
        - {asset: C, output_mw: 75, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30, 2024-03-04 14:03,
           2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
        - {asset: F, output_mw: 105.1, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30, 2024-03-04 14:03,
           2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
        - {asset: G, output_mw: 160, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30, 2024-03-04 14:03,
           2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
        - {asset: H, output_mw: 130, read_at: [2024-03-04 14:00, 2024-03-04 14:01:30, 2024-03-04 14:03,
           2024-03-04 14:04:30, 2024-03-04 14:06, 2024-03-04 14:07:30, 2024-03-04 14:09]}
      with:
        assets: {asset: [A, B, C, D, E, F, G, H], ramp_rate: 20}
        dispatches:
          - {dispatch_id: SA, asset: A, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SB, asset: B, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SC, asset: C, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SD, asset: D, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SE, asset: E, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SF, asset: F, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SG, asset: G, effective_at: 2024-03-04 08:00}
          - {dispatch_id: SH, asset: H, effective_at: 2024-03-04 08:00}
          - {dispatch_id: D1, asset: A, effective_at: 2024-03-04 13:00, dispatch_mw: 20, service: regulating}
          - {dispatch_id: D2, asset: B, effective_at: 2024-03-04 13:00, dispatch_mw: 20, service: regulating}
          - {dispatch_id: D3, asset: C, effective_at: 2024-03-04 13:00, dispatch_mw: 20, service: regulating}
          - {dispatch_id: D4, asset: E, effective_at: 2024-03-04 13:00, dispatch_mw: 20, service: regulating}
          - {dispatch_id: D5, asset: G, effective_at: 2024-03-04 13:00, dispatch_mw: 20, service: regulating}
          - {dispatch_id: D6, asset: H, effective_at: 2024-03-04 13:00, dispatch_mw: 20, service: regulating}
          - {dispatch_id: D7, asset: D, effective_at: 2024-03-04 14:09, dispatch_mw: 20, service: regulating}
          - {dispatch_id: D8, asset: E, dispatch_mw: 0, service: regulating}
          - {dispatch_id: D9, asset: F, effective_at: 2024-03-04 13:00, dispatch_mw: 0.1, service: regulating}
          - {dispatch_id: D10, asset: G, effective_at: 2024-03-04 13:59, dispatch_mw: 30, service: spinning,
             directive: yes}
          - {dispatch_id: D11, asset: H, effective_at: 2024-03-04 13:59, dispatch_mw: 30, service: spinning,
             directive: yes}
      expect: [pass, fail, pass, pass, pass, review, pass]
