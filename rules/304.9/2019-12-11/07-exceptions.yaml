# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "7"
  says: >
    The equipment requirements do not apply to equipment that is being repaired or replaced under a plan that the ISO
    accepts (a), while the owner makes reasonable efforts to follow it (b).
  binds: participant
  notwithstanding: ["4", "5"]
  cites: "6"
  reading: >
    It covers only the instrument under repair, from the start of work under the plan until it is back. We do not extend
    it to power data, formats, back-ups or notices. A repair that outruns the last day given to the ISO is a question.
    So is planned work, since subsection 6 provides for plans only after an unplanned loss.
  for each: met_outages
  needs: repair_plan
  define:
    claimed: plan_stands and (reasonable_efforts is blank or reasonable_efforts)
    promised_on: if revised_on is blank then expected_on else revised_on
    on_schedule: known(promised_on) and ends is no later than end_of(promised_on)
    made_out: >
      repair_plan is accepted and filled(reasonable_efforts, plan_started_at) and reasonable_efforts and on_schedule
      and problem is not planned
    relief_from: if plan_started_at is blank then out_at else min(max(plan_started_at, out_at), ends)
    tag_is_its_own: >
      (any one in met_instruments with same (facility, equipment))
      and not (any one in met_instruments with same equipment where one.facility is not facility)
      and not (any one in met_instruments where one.facility is equipment)
  when: >
    covered and claimed and supplied(met_instruments) and (any one in met_instruments with same (facility, equipment))
  require: made_out and tag_is_its_own
  if missed: review
  excuses:
    clauses: [4(2), 4(3), 4(4), 4(5)]
    binding: participant
    participant: participant
    record: equipment
    from: relief_from
    until: if restored_at is blank then end_of(date(now)) else restored_at
  finding: "{equipment} was under repair from {relief_from}, to a plan that is {repair_plan}."
  ask:
    - {when: repair_plan is submitted, say: "Does the ISO accept the plan?"}
    - {when: reasonable_efforts is blank, say: "Was the owner making reasonable efforts to follow the plan?"}
    - {when: plan_started_at is blank, say: "When did work under the plan begin?"}
    - {when: not on_schedule, say: "The repair has no day, or has outrun it. Is it still within the plan?"}
    - {when: problem is planned, say: "The outage was planned. Did the ISO accept the plan under subsection 6?"}
    - {when: not tag_is_its_own, say: "That tag is not unique. Which instrument was under repair?"}
  examples:
    - given:
        - {outage_id: A, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-04,
           plan_started_at: 2024-06-01 09:00}
        - {outage_id: B, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-03,
           plan_started_at: 2024-06-01 09:00}
        - outage_id: C
          repair_plan: accepted
          reasonable_efforts: "yes"
          expected_on: 2024-06-03
          revised_on: 2024-06-04
          plan_started_at: 2024-06-01 09:00
        - {outage_id: D, repair_plan: submitted, reasonable_efforts: "yes", expected_on: 2024-06-04,
           plan_started_at: 2024-06-01 09:00}
        - {outage_id: E, repair_plan: accepted, expected_on: 2024-06-04,
           plan_started_at: 2024-06-01 09:00}
        - {outage_id: F, repair_plan: accepted, reasonable_efforts: "yes",
           plan_started_at: 2024-06-01 09:00}
        - {outage_id: G, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-04, equipment: B,
           plan_started_at: 2024-06-01 09:00}
        - {outage_id: H, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-04, equipment: W1,
           plan_started_at: 2024-06-01 09:00}
        - {outage_id: N, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-04}
        - {outage_id: I, repair_plan: accepted, reasonable_efforts: "no"}
        - {outage_id: J, repair_plan: rejected}
        - {outage_id: K, repair_plan: accepted, equipment: link}
        - {outage_id: L, repair_plan: accepted, facility: W3}
        - {outage_id: M, repair_plan: accepted, facility: W2, equipment: B}
        - {outage_id: P, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-04, problem: planned,
           plan_started_at: 2024-06-01 09:00}
      with:
        forecast_facilities: {facility: W2, as_at: 2024-06-01, capability_mw: 4}
        met_instruments:
          - {equipment: W1-A}
          - {facility: [W1, W2], measurement: icing, equipment: B}
          - {measurement: pressure, equipment: W1}
      expect: [
        pass, review, pass, review, review, review, review, review, review, not applicable, not applicable,
        not applicable, not applicable, not applicable, review]

- clause: "7"
  part: availability
  says: Time under such a plan does not count against availability or the time to repair.
  binds: participant
  notwithstanding: 5(3)
  reading: >
    A period is excused if it meets 5(3) once that time is left out. The time before work under the plan began still
    counts, and so does any other equipment that was out meanwhile.
  for each: met_periods
  needs: met_outages
  define:
    met_outages.claimed_end: if claimed then relief_from else ends
    met_outages.proven_end: if made_out then relief_from else ends
    met_outages.claimed_from: >
      if follows_another then max(out_at, latest of one.claimed_end for each one in earlier) else out_at
    met_outages.proven_from: >
      if follows_another then max(out_at, latest of one.proven_end for each one in earlier) else out_at
    claimed_downtime: >
      sum of max(min(one.claimed_end, closes) - max(one.claimed_from, opens), 0 hours)
      for each one in met_outages with same facility
    proven_downtime: >
      sum of max(min(one.proven_end, closes) - max(one.proven_from, opens), 0 hours)
      for each one in met_outages with same facility
    met_if_claimed: >
      claimed_downtime <= allowed_downtime
      and (sum of one.claimed_end - one.out_at for each one in failures) <= failure_count * longest_repair
    met_as_proven: >
      proven_downtime <= allowed_downtime
      and (sum of one.proven_end - one.out_at for each one in failures) <= failure_count * longest_repair
  when: >
    covered and (any one in met_outages with same facility where one.claimed) and not within_limits and met_if_claimed
  require: >
    met_as_proven and now is no earlier than closes and not outage_missing
    and not (any one in failures where one.restored_at is blank and not one.made_out)
  if missed: review
  excuses:
    clauses: 5(3)
    binding: participant
    participant: participant
    record: facility
    from: start_of(period_end)
    until: closes
  finding: Leaving out repairs under a plan, it was out for {claimed_downtime}, where {allowed_downtime} are allowed.
  ask:
    - Did the ISO accept each plan under subsection 6, and was it followed throughout with reasonable efforts?
    - {when: outage_missing, say: "An instrument was not reporting on a day with no outage. Is one missing?"}
  examples:
    - name: 25 days allow 12 hours outside a plan
      now: 2024-06-26 00:00
      given:
        - {facility: [A, B, C, D, E, F, G, H]}
        - {facility: I, period_end: 2024-06-26}
        - {facility: [J, K]}
      with:
        forecast_facilities: {facility: H, capability_mw: 4}
        met_instruments: {facility: K, as_at: 2024-06-10, reporting: "no"}
        met_outages:
          - {outage_id: A1, facility: A, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-04,
             plan_started_at: 2024-06-01 12:00}
          - {outage_id: B1, facility: B, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-04,
             plan_started_at: 2024-06-01 12:01}
          - {outage_id: C1, facility: C, repair_plan: submitted, plan_started_at: 2024-06-01 12:00}
          - {outage_id: D1, facility: D, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-04,
             plan_started_at: 2024-05-01 00:00}
          - {outage_id: D2, facility: D, out_at: 2024-06-02 00:00, restored_at: 2024-06-02 12:01}
          - {outage_id: D3, facility: D, out_at: 2024-05-02 00:00, restored_at: 2024-05-02 01:00}
          - {outage_id: E1, facility: E, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-04,
             plan_started_at: 2024-06-01 08:00}
          - {outage_id: E2, facility: E, out_at: 2024-06-01 01:00, restored_at: 2024-06-01 02:00}
          - {outage_id: E3, facility: E, out_at: 2024-06-01 04:00, restored_at: 2024-06-01 10:00}
          - {outage_id: E4, facility: E, out_at: 2024-05-31 00:00, restored_at: 2024-06-01 01:00}
          - {outage_id: E5, facility: E, out_at: 2024-06-25 22:00, restored_at: 2024-06-26 09:00}
          - {outage_id: F1, facility: F, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-04,
             plan_started_at: 2024-06-01 00:00}
          - {outage_id: F2, facility: F, out_at: 2024-06-02 00:00, repair_plan: submitted,
             plan_started_at: 2024-06-02 01:00}
          - {outage_id: F3, facility: F, out_at: 2024-01-02 00:00, restored_at: 2024-01-02 01:00}
          - {outage_id: G1, facility: G, restored_at: 2024-06-01 01:00, repair_plan: submitted,
             plan_started_at: 2024-06-01 00:00}
          - {outage_id: H1, facility: H, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-04,
             plan_started_at: 2024-06-01 00:00}
          - {outage_id: I1, facility: I, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-04,
             plan_started_at: 2024-06-01 00:00}
          - {outage_id: J1, facility: J, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-04,
             plan_started_at: 2024-06-01 00:00}
          - {outage_id: J2, facility: J, out_at: 2024-06-25 23:00, restored_at: ""}
          - {outage_id: K1, facility: K, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-04,
             plan_started_at: 2024-06-01 00:00}
      expect: [
        pass, not applicable, review, not applicable, pass, review, not applicable, not applicable, review, review,
        review]
    - name: two failures allow 96 hours outside a plan
      given: {facility: [A, B, C], period_start: 2024-01-01, period_end: 2024-12-31}
      with:
        met_outages:
          - {outage_id: A1, facility: A, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-04,
             plan_started_at: 2024-06-04 23:00}
          - {outage_id: A2, facility: A, out_at: 2024-07-01 00:00, restored_at: 2024-07-01 01:00}
          - {outage_id: B1, facility: B, repair_plan: accepted, reasonable_efforts: "yes", expected_on: 2024-06-04,
             plan_started_at: 2024-06-03 00:01}
          - {outage_id: C1, facility: C, repair_plan: submitted, plan_started_at: 2024-06-03 00:00}
      expect: [pass, not applicable, review]
