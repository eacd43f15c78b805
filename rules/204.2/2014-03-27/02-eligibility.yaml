# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 2(a)
  says: The ISO must not dispatch an asset down where must-run is in use, unless that is only to support voltage.
  binds: ISO
  for each: dispatch_down_dispatches
  require: area_must_run is not in_use
  finding: "Transmission must-run in the area of {asset}: {area_must_run}."
  examples:
    - given:
        - {asset: G1, area_must_run: unused}
        - {asset: G2, area_must_run: voltage_only}
        - {asset: G3, area_must_run: in_use}
        - {asset: G4, area_must_run: ""}
      expect: [pass, pass, fail, unknown]

- clause: 2(b)
  says: The ISO must not dispatch an asset down if its area would then need must-run.
  binds: ISO
  for each: dispatch_down_dispatches
  require: not causes_must_run
  finding: "The dispatch would make the area of {asset} need transmission must-run: {causes_must_run}."
  examples:
    - {given: [{asset: G1, causes_must_run: "no"}, {asset: G2, causes_must_run: "yes"}], expect: [pass, fail]}

- clause: 2(c)
  says: The ISO must not dispatch an asset down in an area where any source is constrained down.
  binds: ISO
  for each: dispatch_down_dispatches
  require: not area_constrained_down
  finding: "A source in the area of {asset} was constrained down: {area_constrained_down}."
  examples:
    - given: [{asset: G1, area_constrained_down: "no"}, {asset: G2, area_constrained_down: "yes"}]
      expect: [pass, fail]
