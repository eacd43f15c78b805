# yaml-language-server: $schema=../../schemas/charts.schema.json
- chart: Output against its dispatch band
  says: >
    The band is the level dispatched, give or take the allowable variance and any regulating reserve. Output may lie
    outside it during a ramp, and in steady state it is the average of each clock period that is judged.
  clauses: ["3", "4", "5"]
  for each: output_readings
  when: generates
  one panel for each: "{asset}"
  across: read_at
  until: held_until
  days at most: 1
  show:
    - name: Dispatch band
      band:
        from: if ramp exists then target_mw - tolerance_mw else unknown MW "there is no dispatch yet"
        to: if ramp exists then target_mw + tolerance_mw else unknown MW "there is no dispatch yet"
    - {name: Output, line: output_mw}
  marks:
    - {for each: clock_periods, across: period}
    - {for each: dispatches, across: effective_at}
    - {for each: deviations, across: began_at}
