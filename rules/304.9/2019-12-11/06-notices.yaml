# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 6(1)
  says: The owner must promptly tell the ISO in writing of equipment that is out unplanned, suspect or giving bad data.
  binds: participant
  for each: met_outages
  needs: notified_at
  define:
    notifiable: covered and problem is not planned
  when: notifiable
  finding:
    - "{equipment} went out at {out_at}."
    - {when: notified_at is blank, say: No notice is recorded.}
    - {when: notified_at is not blank, say: "The ISO was told at {notified_at}."}
  ask: Was the ISO told as soon as was practicable, once the problem was found?
  examples:
    - given:
        - {outage_id: A, notified_at: 2024-06-01 01:00}
        - {outage_id: B, problem: planned}
        - {outage_id: C, facility: W2}
      with:
        forecast_facilities:
          - {facility: W2, as_at: 2024-06-01, capability_mw: 4}
          - {facility: W2, as_at: [2024-05-31, 2024-06-02]}
      expect: [review, not applicable, not applicable]

- clause: 6(2)
  says: >
    The owner must give the cause in writing (a) and, for a failure, a repair plan that the ISO accepts (b) and the day
    on which it expects to be done (c).
  binds: participant
  cites: 6(1)
  reading: A plan that the ISO rejected does not meet (b). One that it has yet to answer is a question.
  for each: met_outages
  needs: details_sent_at
  define:
    plan_stands: repair_plan is one of (submitted, accepted)
    details_complete: >
      if details_sent_at is before out_at then unknown "the details are dated before the outage"
      else filled(cause) and (problem is not failure or (plan_stands and filled(expected_on)))
  when: notifiable and details_sent_at is not blank
  require: details_complete
  review when: details_complete and problem is failure and repair_plan is submitted
  finding:
    - The details were sent at {details_sent_at}.
    - {when: cause is blank, say: They give no cause.}
    - {when: problem is failure and not plan_stands, say: There is no plan that the ISO could accept.}
    - {when: problem is failure and expected_on is blank, say: They give no day for the repair.}
  ask: Does the ISO accept the plan?
  examples:
    - given:
        - {outage_id: A, details_sent_at: 2024-06-01 09:00, cause: ice, repair_plan: accepted, expected_on: 2024-06-05}
        - {outage_id: B, details_sent_at: 2024-06-01 09:00, cause: ice, repair_plan: submitted, expected_on: 2024-06-05}
        - {outage_id: C, details_sent_at: 2024-06-01 09:00, cause: ice, repair_plan: rejected, expected_on: 2024-06-05}
        - {outage_id: D, details_sent_at: 2024-06-01 09:00, cause: ice, repair_plan: submitted}
        - {outage_id: E, details_sent_at: 2024-06-01 09:00, cause: ice, problem: data_error, repair_plan: submitted}
        - {outage_id: F, details_sent_at: 2024-06-01 09:00, problem: data_error}
        - {outage_id: G, details_sent_at: 2024-06-01 09:00, problem: planned}
        - {outage_id: H}
        - {outage_id: I, details_sent_at: 2024-05-31 23:59, cause: ice, problem: data_error}
        - {outage_id: J, details_sent_at: 2024-06-01 00:00, cause: ice, problem: data_error}
      expect: [pass, review, fail, fail, pass, fail, not applicable, not applicable, unknown, pass]

- clause: 6(2)
  part: timing
  says: Those details must be sent promptly.
  binds: participant
  for each: met_outages
  needs: details_sent_at
  when: notifiable
  finding:
    - "{equipment} went out at {out_at}."
    - {when: details_sent_at is blank, say: No details have been sent.}
    - {when: details_sent_at is not blank, say: "The details were sent at {details_sent_at}."}
  ask: Were they sent as soon as was practicable?
  examples:
    - given: [{outage_id: A, details_sent_at: 2024-06-01 09:00}, {outage_id: B, problem: planned}]
      expect: [review, not applicable]

- clause: 6(3)
  says: If the repair misses its day, the owner must promptly give the ISO a new day and the reason, in writing.
  binds: participant
  cites: 6(2)
  reading: >
    A notice that lacks either item fails. Whether it came soon enough, or is still to come, is a question. So is a
    repair that misses the new day too.
  for each: met_outages
  needs: expected_on
  define:
    overran: expected_on is not blank and ends is after end_of(expected_on)
    overran_again: revised_on is not blank and ends is after end_of(revised_on)
    delay_notified: >
      delay_notified_at is not blank
      and (if delay_notified_at is before out_at then unknown "the notice is dated before the outage" else yes)
  when: covered and problem is failure and overran
  require: delay_notified and filled(revised_on, delay_reason)
  review when: >
    delay_notified_at is blank
    or (filled(revised_on, delay_reason) and (delay_notified_at is after end_of(expected_on) or overran_again))
  finding:
    - The repair of {equipment} was expected by {expected_on}.
    - {when: delay_notified_at is blank, say: No notice of the delay is recorded.}
    - {when: delay_notified_at is not blank, say: "The ISO was told of the delay at {delay_notified_at}."}
    - {when: overran_again, say: "The repair also missed the new day, {revised_on}."}
  otherwise: The notice lacks {blanks(revised_on, delay_reason)}.
  ask: Was the ISO told as soon as was practicable?
  examples:
    - given:
        - outage_id: A
          expected_on: 2024-06-03
          delay_notified_at: 2024-06-04 00:00
          revised_on: 2024-06-05
          delay_reason: wind
        - outage_id: B
          expected_on: 2024-06-03
          delay_notified_at: 2024-06-04 00:01
          revised_on: 2024-06-05
          delay_reason: wind
        - {outage_id: C, expected_on: 2024-06-03, delay_notified_at: 2024-06-04 09:00, revised_on: 2024-06-05}
        - {outage_id: D, expected_on: 2024-06-03}
        - {outage_id: E, expected_on: 2024-06-04}
        - {outage_id: F, expected_on: 2024-06-03, problem: data_error}
        - {outage_id: G, expected_on: 2024-06-03, facility: W2}
        - {outage_id: H}
        - {outage_id: I, expected_on: 2024-06-02, delay_notified_at: 2024-06-02 09:00, revised_on: 2024-06-03,
           delay_reason: wind}
        - {outage_id: J, expected_on: 2024-06-02, delay_notified_at: 2024-06-01 00:00, revised_on: 2024-06-04,
           delay_reason: wind}
        - {outage_id: K, expected_on: 2024-06-02, delay_notified_at: 2024-05-31 23:59, revised_on: 2024-06-04,
           delay_reason: wind}
      with: {forecast_facilities: {facility: W2, as_at: 2024-06-01, capability_mw: 4}}
      expect: [
        pass, review, fail, review, not applicable, not applicable, not applicable, not applicable, review, pass,
        unknown]

- clause: 6(4)
  says: The owner must promptly tell the ISO in writing when a failure is repaired and the data is back.
  binds: participant
  cites: 6(2)
  for each: met_outages
  needs: repair_notified_at
  when: covered and problem is failure and restored_at is not blank
  finding:
    - "{equipment} was back at {restored_at}."
    - {when: repair_notified_at is blank, say: No notice is recorded.}
    - {when: repair_notified_at is not blank, say: "The ISO was told at {repair_notified_at}."}
  ask: Was the ISO told as soon as was practicable?
  examples:
    - given:
        - {outage_id: A, repair_notified_at: 2024-06-05 09:00}
        - {outage_id: B, restored_at: ""}
        - {outage_id: C, problem: data_error}
        - {outage_id: D, facility: W2}
      with: {forecast_facilities: {facility: W2, as_at: 2024-06-01, capability_mw: 4}}
      expect: [review, not applicable, not applicable, not applicable]
