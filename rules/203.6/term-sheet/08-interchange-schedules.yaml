# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 8(1)
  ask: Subsection 11 gives no sure answer for this hour. Was this cut needed?
  setting:
    participants: {}
    interchange_offers: []
    limits:
      {interval: 2024-06-03 14:00 .. 2024-06-03 16:00, level: [BC, MT, SK, BC_MT, SYSTEM], direction: [import, export]}
  examples:
    - name: the whole tag is scheduled, less its curtailment and no more
      given:
        - {tag_id: A1, scheduled_mw: 99.1}
        - {tag_id: A2, scheduled_mw: 99}
        - {tag_id: A3, scheduled_mw: 0, submitted_at: 2024-06-03 13:41, iso_status: accepted}
        - {tag_id: A4, scheduled_mw: 0, iso_status: rejected}
        - {tag_id: A5, scheduled_mw: 0, product: ancillary}
        - {tag_id: A6, scheduled_mw: ""}
        - {tag_id: B1, interval: 2024-06-03 15:00, mw: 600, scheduled_mw: 199.1}  # 800 of 2,400 keeps a third
        - {tag_id: B2, interval: 2024-06-03 15:00, mw: 600, scheduled_mw: 199}
        - {tag_id: C1, interval: 2024-06-03 16:00, product: wheel_through, scheduled_mw: 99}
        - {tag_id: C2, interval: 2024-06-03 16:00, product: wheel_through, scheduled_mw: 99.1}
        - {tag_id: D1, interval: 2024-06-03 17:00, scheduled_mw: 99.1}  # this hour has no limits
        - {tag_id: D2, interval: 2024-06-03 17:00, scheduled_mw: 99}
      with: {limits: {interval: 2024-06-03 16:00, level: SYSTEM, limit_mw: 50, posted_at: 2024-06-03 13:00}}
      expect: [pass, fail, not applicable, not applicable, not applicable, not applicable, pass, fail, review, pass,
               pass, unknown]

- clause: 8(2)
  cites: "11"
  says: Each path's schedule must be settled before its hour starts, in keeping with subsection 11.
  see: 11(4)

- clause: 8(4)
  says: A scheduled tag is dispatched in the merit order, must be complied with, and may ramp ahead of its hour.

- clause: 8(5)
  cites: "11"
  says: >
    A schedule is firm for its hour. It may change only to deliver reserves or emergency energy (a), for reliability
    (b), where scheduling within the hour is allowed (c), or to curtail under subsection 11 (d).
  reading: >
    The cause is taken as recorded. A shortfall or surplus of supply is not listed, but may be an emergency or a matter
    of reliability, so it is for a person to judge. So is a change for any other cause that was issued before the hour.
  define:
    allowed: cause is one of (reserve_delivery, emergency, reliability, curtailment) or intra_hour is yes
  review when: >
    not allowed
    and (cause is one of (supply_shortfall, supply_surplus)
      or (issued_at is not blank and issued_at is before interval))
  ask: Was this an emergency or a matter of reliability, or was the schedule not yet firm?
  examples:
    - given:
        - {change_id: X1, cause: reserve_delivery}
        - {change_id: X2, cause: reliability, issued_at: 2024-06-03 13:55}
        - {change_id: X3, cause: emergency}
        - {change_id: X4, cause: curtailment}
        - {change_id: X5, cause: other, intra_hour: yes}
        - {change_id: X6, cause: supply_shortfall}
        - {change_id: X7, cause: supply_surplus}
        - {change_id: X8, cause: other, issued_at: 2024-06-03 13:59:59}
        - {change_id: X9, cause: other, issued_at: 2024-06-03 14:00, intra_hour: no}
        - {change_id: Y1, cause: other, issued_at: ""}
        - {change_id: Y2, cause: ""}
      expect: [pass, pass, pass, pass, pass, review, review, review, fail, fail, unknown]

- clause: 8(7)
  says: When a schedule changes within its hour, the ISO curtails tags as needed, and dispatches to the restatements.
  binds: ISO
  see: [6(5), 8(6)]
