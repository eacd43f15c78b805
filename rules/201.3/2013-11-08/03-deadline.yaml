# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "3"
  says: Offer control information is due within {control_period} of the hour that it concerns.
  binds: participant
  reading: >
    We count calendar days from the day on which the hour starts, and allow the whole of the last one. Our copy has lost
    this subsection's number.
  for each: final_offers
  needs: control_submitted_at
  figures:
    control_period: 30 days
  define:
    control_deadline: date(interval) + control_period
  when: control_required
  require: control_submitted_at is not blank and date(control_submitted_at) is no later than control_deadline
  pending when: date(now) is no later than control_deadline
  due: control_deadline
  done: control_submitted_at is not blank
  owes: Submit offer control for {asset} block {block}, {interval}
  finding:
    - Offer control was due by {control_deadline}, {control_period} after the hour.
    - {when: control_submitted_at is blank, say: It has not been submitted.}
    - {when: control_submitted_at is not blank, say: "It was submitted at {control_submitted_at}."}
  examples:
    - given:
        - {block: "0", dispatchable: yes, control_submitted_at: 2024-07-03 23:59}
        - {block: "1", dispatchable: yes, control_submitted_at: 2024-07-04 00:00}
        - {block: "2", dispatchable: yes, interval: 2024-06-03 23:00}
        - {block: "3", dispatchable: yes, interval: 2024-06-04 00:00}
        - {block: "4", dispatchable: no}
      now: 2024-07-04 12:00
      expect: [pass, fail, fail, pending, not applicable]
