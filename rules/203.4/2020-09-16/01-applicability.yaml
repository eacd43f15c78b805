# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "1"
  says: The section binds the ISO, and participants whose generating assets are on offer in the energy market.
  reading: >
    We take every asset in the records to be a generator with a current offer, unless assets gives it another type.
  define:
    dispatches.generates: >
      not (supplied(assets) and assets[asset] exists and assets[asset].asset_type is one of (load, import, export))
    output_readings.generates: >
      not (supplied(assets) and assets[asset] exists and assets[asset].asset_type is one of (load, import, export))

- clause: "1"
  part: dispatches in force
  says: Each dispatch or directive holds until the next for the same service.
  reading: >
    We take the dispatches to be the whole log. Of two for the same time, the one issued later governs. One that
    repeats the level in force starts no new ramp. An energy directive sets the level as a dispatch does.
  for each: dispatches
  define:
    for_energy: service is blank or service is energy
    is_directive: directive is yes
    series: >
      if for_energy then "energy" else if service is regulating then "regulating"
      else if is_directive and service is spinning then "spinning"
      else if is_directive and service is supplemental then "supplemental" else "none"
    received_at: if known(issued_at) then issued_at else effective_at
    turn: running total of 1 per (asset, series) by effective_at ascending and received_at ascending
    rivals: every one in dispatches with same (asset, series, effective_at)
    level_mw: >
      if (any one in rivals where one.received_at is received_at and one.dispatch_mw is not dispatch_mw)
      then unknown MW "{asset} has two levels for {effective_at}, and issued_at does not say which came last"
      else dispatch_mw
    withdrawn: any one in rivals where one.turn > turn
    repeats: >
      any one in dispatches with same (asset, series)
      where one.turn is turn - 1 and not one.withdrawn and one.level_mw is level_mw
    takes_effect: series is not "none" and not withdrawn and not (known(repeats) and repeats)
    sets_energy: takes_effect and for_energy
    # Numbering lets a reading find its dispatch by equality, with no search through the year.
    step: running total of 1 per asset where takes_effect by effective_at ascending
    energy_step: running total of 1 per asset where sets_energy by effective_at ascending
    series_step: running total of 1 per (asset, series) where takes_effect by effective_at ascending
    in_series: every one in dispatches with same (asset, series) where one.takes_effect
    previous: latest one in in_series by effective_at where one.series_step is series_step - 1
    next: latest one in in_series by effective_at where one.series_step is series_step + 1
    rise_mw: level_mw - (if previous exists then previous.level_mw else 0 MW)
    calls_reserve: takes_effect and (series is "spinning" or series is "supplemental")
    regulating_mw: >
      running total of rise_mw per asset where takes_effect and service is regulating by effective_at ascending
    directed_mw: running total of rise_mw per asset where calls_reserve by effective_at ascending
    period: hour(effective_at) + clock_period * (round (effective_at - hour(effective_at)) / clock_period to 1 down)
    day: date(effective_at)

- clause: "1"
  part: output
  says: Each reading stands for the output until the next one.
  reading: >
    The text does not say how output is measured. We hold each reading until the next, if that comes within
    longest_step. Otherwise it holds for last_reading_life, and a gap follows. Whatever is first seen in a reading is
    taken to have happened at that reading.
  for each: output_readings
  parameters:
    longest_step: 90 seconds
    last_reading_life: 1 minute
  define:
    origin: start_of(2000-01-01)
    period: origin + clock_period * (round (read_at - origin) / clock_period to 1 down)
    day: date(period)
    turn: running total of 1 per asset by read_at ascending
    is_last: turn is (count of one in output_readings with same asset)
    next_at: earliest of one.read_at for each one in output_readings with same asset where one.turn is turn + 1
    ends_run: is_last or next_at - read_at > longest_step
    held_until: if ends_run then last_reading_life after read_at else next_at
    step: >
      (count of one in dispatches with same asset where one.takes_effect and one.day is before day)
      + (count of one in dispatches with same (asset, day) where one.takes_effect and one.period is before period)
      + (count of one in dispatches with same (asset, period) where one.takes_effect and one.effective_at <= read_at)
    state: latest one in dispatches by effective_at with same (asset, step) where one.takes_effect
    energy_step: if state exists then state.energy_step else 0
    ramp: latest one in dispatches by effective_at with same (asset, energy_step) where one.sets_energy
    regulating_mw: if state exists then state.regulating_mw else 0 MW
    target_mw: (if ramp exists then ramp.level_mw else 0 MW) + (if state exists then state.directed_mw else 0 MW)
    off_mw: output_mw - target_mw
    tolerance_mw: assets[asset].variance_mw + regulating_mw
    in_band: abs(off_mw) <= tolerance_mw
