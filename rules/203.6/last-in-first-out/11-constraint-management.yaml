# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 11(4)(a)
  cites: "2"
  says: The tags are set against the limits.
  reading: >
    Allocations play no part, since they would let an earlier tag be cut ahead of a later one. We keep the levels of
    203.6, from the paths up, and cut only the excess at each. The term sheet suggests that the ISO then worked from the
    system level down, which can cut more where two levels are exceeded at once.
  without:
    - define.allocation
    - define.unallocated_after_paths_mw
    - define.unallocated_after_combined_mw

- clause: 11(4)(b)(ii)
  without:
    - define.combined_unallocated_mw
    - define.if_combined_binds
    - define.combined_first_cut_mw
    - define.combined_rest_mw
  define:
    combined_cut_mw: >
      cut combined_excess_mw from after_paths_mw per (interval, direction)
      where effective_when_combined following curtailment_order
    after_combined_mw: after_paths_mw - combined_cut_mw

- clause: 11(4)(b)(iii)
  without:
    - define.system_unallocated_mw
    - define.if_system_binds
    - define.system_first_cut_mw
    - define.system_rest_mw
  define:
    system_cut_mw: >
      cut system_excess_mw from after_combined_mw per (interval, direction)
      where effective_when_shared following curtailment_order
    remaining_mw: after_combined_mw - system_cut_mw

- clause: 11(4)(c)
  says: At each level, the tag that came last is cut first (i). Tags that came together share pro rata (ii).
  reading: >
    A tag's place is set by submitted_at alone, whatever its product, price or path. It is cut to nothing before an
    earlier one is touched. The records hold one time for each tag, so a later change to a tag does not move it.
  without: [define.price, define.merit]
  define:
    curtailment_order: first by submitted_at descending under 11(4)(c)(i), ties pro rata under 11(4)(c)(ii)

- clause: 11(4)
  part: calculation
  setting:
    participants: {}
    limits:
      {interval: 2024-06-03 14:00 .. 2024-06-03 20:00, level: [BC, MT, SK, BC_MT, SYSTEM], direction: [import, export],
       limit_mw: 1000}
  examples:
    - name: the last tag goes first, whatever its product, price or allocation
      given:
        - {tag_id: A1, submitted_at: 2024-06-03 13:00, product: payback}
        - {tag_id: A2, submitted_at: 2024-06-03 13:01, product: ancillary}
        - {tag_id: A3, submitted_at: 2024-06-03 13:02, asset: DEAR}
        - {tag_id: A4, submitted_at: 2024-06-03 13:02:01}
        - {tag_id: A5, submitted_at: 2024-06-03 13:30, iso_status: rejected}
        - {tag_id: B1, interval: 2024-06-03 15:00, mw: 400}
        - {tag_id: B2, interval: 2024-06-03 15:00, mw: 200, path: MT, submitted_at: 2024-06-03 13:20}
        - {tag_id: B3, interval: 2024-06-03 15:00, path: SK, submitted_at: 2024-06-03 13:30}
        - {tag_id: C1, interval: 2024-06-03 16:00, mw: 900, direction: export}
        - {tag_id: C2, interval: 2024-06-03 16:00, mw: 300, direction: export}
        - {tag_id: D1, interval: 2024-06-03 17:00, mw: 1000}
        - {tag_id: E1, interval: 2024-06-03 18:00, mw: 1000.1}
      with:
        interchange_offers: {asset: DEAR, price: 45}
        allocations:
          - {interval: 2024-06-03 15:00, posted_mw: 300}
          - {interval: 2024-06-03 15:00, path: MT, posted_mw: 200}
        limits:
          - {posted_at: 2024-06-03 13:00, limit_mw: 270}
          - {posted_at: 2024-06-03 13:00, interval: 2024-06-03 15:00, level: BC_MT, limit_mw: 500}
      gives:
        - {tag_id: A1, curtailment_mw: 0}
        - {tag_id: A2, curtailment_mw: 0}
        - {tag_id: A3, curtailment_mw: 30}
        - {tag_id: A4, curtailment_mw: 100}
        - {tag_id: A5, curtailment_mw: none}
        - {tag_id: B1, curtailment_mw: 0}
        - {tag_id: B2, curtailment_mw: 100}
        - {tag_id: B3, curtailment_mw: 0}  # later still, but it cannot relieve the combined level
        - {tag_id: C1, curtailment_mw: 150}  # they came together
        - {tag_id: C2, curtailment_mw: 50}
        - {tag_id: D1, curtailment_mw: 0}
        - {tag_id: E1, curtailment_mw: 0.1}
    - name: levels, wheel-throughs, counterflow and gaps, with no offers
      given:
        - {tag_id: A1, mw: 500}
        - {tag_id: A2, path: MT, submitted_at: 2024-06-03 13:20}
        - {tag_id: A3, path: SK, submitted_at: 2024-06-03 13:30}
        - {tag_id: B1, interval: 2024-06-03 15:00, mw: 300}
        - {tag_id: B2, interval: 2024-06-03 15:00, product: wheel_through, submitted_at: 2024-06-03 13:30}
        - {tag_id: B2, interval: 2024-06-03 15:00, product: wheel_through, submitted_at: 2024-06-03 13:30,
           path: SK, direction: export}
        - {tag_id: C1, interval: 2024-06-03 16:00, mw: 1100}
        - {tag_id: C2, interval: 2024-06-03 16:00, mw: 60, direction: export, submitted_at: 2024-06-03 13:30}
        - {tag_id: C3, interval: 2024-06-03 16:00, mw: 30, direction: export, product: ancillary}
        - {tag_id: D1, interval: 2024-06-03 17:00, mw: 1000}
        - {tag_id: D2, interval: 2024-06-03 17:00, submitted_at: "", iso_status: accepted}
        - {tag_id: E1, interval: 2024-06-03 23:00}
      with:
        limits:
          - {posted_at: 2024-06-03 13:00, interval: [2024-06-03 14:00, 2024-06-03 15:00], limit_mw: 320}
          - {posted_at: 2024-06-03 13:00, interval: [2024-06-03 14:00, 2024-06-03 15:00], level: BC_MT, limit_mw: 350}
          - {posted_at: 2024-06-03 13:00, level: SYSTEM, limit_mw: 410}
          - {posted_at: 2024-06-03 13:00, interval: 2024-06-03 15:00, level: SYSTEM, limit_mw: 250}
      gives:
        - {tag_id: A1, curtailment_mw: 180}  # 320, 100, 100; then 320, 30, 100; then 320, 30, 60
        - {tag_id: A2, curtailment_mw: 70}
        - {tag_id: A3, curtailment_mw: 40}
        - {tag_id: B1, curtailment_mw: 50}  # the wheel-through bears its path's excess, and none of the system's
        - {tag_id: B2, path: BC, curtailment_mw: 80}
        - {tag_id: B2, path: SK, curtailment_mw: 80}
        - {tag_id: C1, curtailment_mw: 40}
        - {tag_id: C2, curtailment_mw: 0}
        - {tag_id: D1, curtailment_mw: unknown}
        - {tag_id: E1, curtailment_mw: unknown}
    - name: small amounts, and what comes late
      given:
        - {tag_id: A1, mw: 1000}
        - {tag_id: A2, submitted_at: 2024-06-03 13:50, iso_status: accepted}
        - {tag_id: A3, submitted_at: 2024-06-03 13:50}
        - {tag_id: B1, interval: 2024-06-03 15:00, mw: 0.1}
        - {tag_id: C1, interval: 2024-06-03 16:00, mw: 0.1}
        - {tag_id: D1, interval: 2024-06-03 17:00, mw: 0.1}
        - {tag_id: E1, interval: 2024-06-03 18:00, product: wheel_through}
        - {tag_id: E1, interval: 2024-06-03 18:00, product: wheel_through, path: MT, mw: 1, iso_status: rejected}
        - {tag_id: F1, interval: 2024-06-03 23:00}  # no net flow, so no limit is needed
        - {tag_id: F2, interval: 2024-06-03 23:00, direction: export}
      with:
        limits:
          - {posted_at: 2024-06-03 14:00, limit_mw: 10}
          - {posted_at: 2024-06-03 13:00, interval: 2024-06-03 15:00, limit_mw: 0}
          - {posted_at: 2024-06-03 13:00, interval: 2024-06-03 16:00, level: BC_MT, limit_mw: 0}
          - {posted_at: 2024-06-03 13:00, interval: 2024-06-03 17:00, level: SYSTEM, limit_mw: 0}
      gives:
        - {tag_id: A1, curtailment_mw: 0}
        - {tag_id: A2, curtailment_mw: 100}
        - {tag_id: A3, curtailment_mw: none}
        - {tag_id: B1, curtailment_mw: 0.1}
        - {tag_id: C1, curtailment_mw: 0.1}
        - {tag_id: D1, curtailment_mw: 0.1}
        - {tag_id: E1, path: BC, curtailment_mw: 0}
        - {tag_id: F1, curtailment_mw: 0}

- clause: 11(4)
  setting:
    participants: {}
    limits:
      {interval: 2024-06-03 14:00 .. 2024-06-03 15:00, level: [BC, MT, SK, BC_MT, SYSTEM], direction: [import, export],
       limit_mw: 320}
  examples:
    - name: less than a MW from ours, in an hour that the sequence can mend
      given:
        - {tag_id: A1, scheduled_mw: 99.1}
        - {tag_id: A2, scheduled_mw: 99}
        - {tag_id: A3, scheduled_mw: 101}
        - {tag_id: A4, scheduled_mw: 20.9, submitted_at: 2024-06-03 13:30}
        - {tag_id: A5, scheduled_mw: 0, iso_status: rejected}
        - {tag_id: B1, interval: 2024-06-03 15:00, mw: 0.1, scheduled_mw: 0.1, product: wheel_through}
        - {tag_id: C1, interval: 2024-06-03 16:00, scheduled_mw: 100}  # no limits from here on
        - {tag_id: D1, interval: 2024-06-03 17:00, scheduled_mw: 100}
        - {tag_id: D2, interval: 2024-06-03 17:00, scheduled_mw: "", direction: export}
      with: {limits: {posted_at: 2024-06-03 13:00, interval: 2024-06-03 15:00, level: BC_MT, limit_mw: 0}}
      expect: [pass, fail, fail, pass, not applicable, review, unknown, pass, not applicable]
