# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "6"
  part: calculation
  says: For a long lead time asset, the quantity is its directed out-of-merit energy, less energy constrained down.
  reading: >
    We take the energy constrained down to be the same amount that 5(1) takes off. 5(2) names only 5(1), so here it is
    taken off even in a supply surplus.
  for each: dispatch_down_conditions
  define:
    long_lead_time_need_mw: long_lead_time_mw - constrained_down_mw
  gives:
    long_lead_time_need_mw: {when: long_lead_time_delivering, heading: For long lead time}
  examples:
    - given:
        - {assessed_at: 2024-06-03 14:00, long_lead_time_delivering: "yes", long_lead_time_mw: 45}
        - {assessed_at: 2024-06-03 14:01, long_lead_time_delivering: "yes", supply_surplus: "yes"}
        - {assessed_at: 2024-06-03 14:02}
      gives:
        - {assessed_at: 2024-06-03 14:00, long_lead_time_need_mw: 35}
        - {assessed_at: 2024-06-03 14:01, long_lead_time_need_mw: -10}
        - {assessed_at: 2024-06-03 14:02, long_lead_time_need_mw: none}

- clause: "6"
  says: The service that the ISO dispatches for a long lead time asset must be that quantity.
  binds: ISO
  subject to: "7"
  for each: dispatch_down_conditions
  when: long_lead_time_condition and not must_run_condition
  require: as_calculated
  review when: short_in_transition
  finding: >
    The ISO dispatched {dispatched_down_mw}. {long_lead_time_mw} from long lead time assets, less {constrained_down_mw}
    constrained down, gives {long_lead_time_need_mw}; {eligible_mw} was on offer.
  ask: Was this one of the periods in which subsection 7 lets the ISO dispatch less?
  examples:
    - given:
        - assessed_at: 2024-06-03 14:00
          long_lead_time_delivering: "yes"
          in_merit_blocks_left: "yes"
          must_run_called: "no"
          long_lead_time_mw: 60
        - assessed_at: 2024-06-03 14:01
          long_lead_time_delivering: "yes"
          in_merit_blocks_left: "yes"
          must_run_called: "no"
          dispatched_down_mw: 1
        - assessed_at: 2024-06-03 14:02
          long_lead_time_delivering: "yes"
          in_merit_blocks_left: "yes"
          must_run_called: "no"
          dispatched_down_mw: 0
        - assessed_at: 2024-06-03 14:03
          long_lead_time_delivering: "yes"
          in_merit_blocks_left: "yes"
          must_run_called: "no"
          long_lead_time_mw: 61
          transition: starting
        - {assessed_at: 2024-06-03 14:04, long_lead_time_delivering: "yes", in_merit_blocks_left: "yes"}
        - {assessed_at: 2024-06-03 14:05, must_run_called: "no"}
      expect: [pass, fail, pass, review, not applicable, not applicable]
