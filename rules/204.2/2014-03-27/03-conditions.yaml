# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 3(1)
  says: When (a) or (b) holds, the ISO must dispatch the eligible offers of the service that are in merit.
  binds: ISO
  cites: "2"
  subject to: "7"
  reading: >
    We test that some service was dispatched, and not which offers were chosen. Under (b), none is owed unless the
    formula of subsection 6 is above zero.
  for each: dispatch_down_conditions
  when: eligible_mw > 0 MW and (must_run_condition or (long_lead_time_condition and long_lead_time_need_mw > 0 MW))
  require: dispatched_down_mw > 0 MW
  review when: dispatched_down_mw = 0 MW and transition is not blank
  finding: The service was called for and {eligible_mw} was on offer. The ISO dispatched {dispatched_down_mw}.
  ask: Was this one of the periods in which subsection 7 lets the ISO dispatch less?
  examples:
    - given:
        - {assessed_at: 2024-06-03 14:00, dispatched_down_mw: 0.1, eligible_mw: 0.1, transition: ending}
        - {assessed_at: 2024-06-03 14:01, dispatched_down_mw: 0}
        - {assessed_at: 2024-06-03 14:02, dispatched_down_mw: 0, transition: starting}
        - {assessed_at: 2024-06-03 14:03, eligible_mw: 0}
        - {assessed_at: 2024-06-03 14:04, must_run_called: "no", long_lead_time_mw: 20}
      expect: [pass, fail, review, not applicable, not applicable]
    - name: a long lead time asset, with and without anything to make up
      given:
        - assessed_at: 2024-06-03 14:00
          must_run_called: "no"
          long_lead_time_delivering: "yes"
          in_merit_blocks_left: "yes"
          long_lead_time_mw: 10.1
        - assessed_at: 2024-06-03 14:01
          must_run_called: "no"
          long_lead_time_delivering: "yes"
          in_merit_blocks_left: "yes"
          long_lead_time_mw: 10
      expect: [pass, not applicable]

- clause: 3(1)
  part: neither condition
  says: The section gives no ground for the service when neither (a) nor (b) holds.
  binds: ISO
  for each: dispatch_down_conditions
  when: dispatched_down_mw > 0 MW and not must_run_condition and not long_lead_time_condition
  finding: The ISO had {dispatched_down_mw} dispatched down, though neither condition for the service held.
  ask: Was the service being ended, or was there another ground for it?
  examples:
    - given:
        - {assessed_at: 2024-06-03 14:00, marginal_price: 30}
        - {assessed_at: 2024-06-03 14:01, marginal_price: 30.01, dispatched_down_mw: 0.1}
        - {assessed_at: 2024-06-03 14:02, marginal_price: 30.01, dispatched_down_mw: 0}
        - {assessed_at: 2024-06-03 14:03, must_run_mw: 10.1}
        - {assessed_at: 2024-06-03 14:04, must_run_mw: 10}
        - {assessed_at: 2024-06-03 14:05, must_run_called: "no", long_lead_time_delivering: "yes"}
        - {assessed_at: 2024-06-03 14:06, must_run_called: "no", in_merit_blocks_left: "yes"}
        - {assessed_at: 2024-06-03 14:07, must_run_mw: 0, long_lead_time_delivering: "yes", in_merit_blocks_left: "yes"}
      expect: [not applicable, review, not applicable, not applicable, review, review, review, not applicable]

- clause: 3(1)(a)
  says: >
    Must-run calls for the service when the marginal price is at most the reference price (i), an asset has been called
    on for must-run (ii), and 5(1) gives more than zero (iii).
  cites: 5(1)
  for each: dispatch_down_conditions
  define:
    must_run_condition: marginal_price <= reference_price and must_run_called and must_run_need_mw > 0 MW

- clause: 3(1)(b)
  says: >
    A long lead time asset calls for the service when it has been directed to supply (i) and is doing so (ii), while
    some of the hour's in-merit energy blocks have no dispatch (iii).
  reading: Old and new words run together in our copy of (iii). We read both versions as "not all have been dispatched".
  for each: dispatch_down_conditions
  define:
    long_lead_time_condition: long_lead_time_delivering and in_merit_blocks_left
