# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 6(4)
  says: A participant must restate when it cannot get transmission (a), or its capability otherwise changes (b).
  cites: [5(3), Section 203.3]
  examples:
    - {name: the hour is not over, with: {restatements: []}, now: 2024-06-03 14:59:59, expect: pending}
    - {name: the hour is over, with: {restatements: []}, now: 2024-06-03 15:00, expect: fail}
    - name: curtailment is no longer a trigger
      given:
        - {event_id: E1, kind: not_procured}
        - {event_id: E2, kind: curtailed_by_provider}
        - {event_id: E3, kind: curtailed_by_iso}
        - {event_id: E4, kind: capability_change}
      with: {restatements: []}
      expect: [fail, not applicable, not applicable, fail]
    - name: restated to what remained, and to a little more
      given:
        - {event_id: E1, kind: capability_change, remaining_mw: 70}
        - {event_id: E2, kind: capability_change, remaining_mw: 69.9}
      with: {restatements: {mw: 70}}
      expect: [pass, fail]
