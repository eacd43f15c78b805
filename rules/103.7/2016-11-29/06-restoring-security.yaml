# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 6(1)
  says: >
    After drawing on security, the ISO may call for its replacement, if it has sent no termination notice (a) and
    obligations remain (b).
  binds: ISO
  cites: "7"
  reading: >
    Records give only days, so a drawing on the day of the notice counts as earlier, and a termination notice on that
    day is a question.
  for each: restoration_notices
  needs: default_remedies
  define:
    drawn: >
      any step in default_remedies with same participant
      where step.remedy is realization and step.exercised_on is no later than notice_delivered_on
    terminations: >
      every step in default_remedies with same participant
      where step.remedy is termination and step.written_notice_on is not blank
    terminated: any step in terminations where step.written_notice_on is before notice_delivered_on
    may_demand: drawn and not terminated and residual_obligation > 0 $
  when: covered
  require: may_demand
  review when: may_demand and (any step in terminations where step.written_notice_on is notice_delivered_on)
  finding:
    - On {notice_delivered_on}, obligations of {residual_obligation} remained.
    - {when: not drawn, say: The records show no drawing on the security by then.}
    - {when: terminated, say: A notice of termination had already been delivered.}
  ask: A notice of termination bears the same date. Which came first?
  examples:
    - given:
        - {restoration_id: N1, notice_delivered_on: 2024-03-11, residual_obligation: 0.01}
        - {restoration_id: N2, notice_delivered_on: 2024-03-10}
        - {restoration_id: N3, residual_obligation: 0}
        - {restoration_id: N4, notice_delivered_on: 2024-03-14}
        - {restoration_id: N5, notice_delivered_on: 2024-03-15}
        - {restoration_id: N6, participant: SOUTH}
        - {restoration_id: N7, competitive_owner: yes}
      with:
        default_remedies:
          - {remedy_id: M1}
          - {remedy_id: M2, remedy: termination, written_notice_on: 2024-03-14, exercised_on: 2024-03-14}
          - {remedy_id: M3, remedy: suspension, written_notice_on: 2024-03-08, exercised_on: 2024-03-08}
          - {remedy_id: M4, remedy: termination, written_notice_on: ""}
      expect: [pass, fail, fail, review, fail, fail, not applicable]

- clause: 6(2)
  says: The security must be replaced by the close of business, {restoration_period} after the notice is delivered.
  binds: participant
  cites: 6(1)
  reading: The day of delivery is not counted. The text gives the ISO no power to extend the time.
  for each: restoration_notices
  figures:
    restoration_period: 2 business days
  define:
    restoration_deadline: close_of_business(restoration_period after notice_delivered_on)
    restored_in_time: restored_at is not blank and restored_at is no later than restoration_deadline
  gives:
    restoration_deadline: {when: covered}
  when: covered
  require: restored_in_time
  pending when: restored_at is blank and now is no later than restoration_deadline
  due: restoration_deadline
  done: restored_at is not blank
  owes: Replace the security that the ISO drew on
  finding:
    - The notice of {notice_delivered_on} allowed until {restoration_deadline}.
    - {when: restored_at is blank, say: The security has not been replaced.}
    - {when: restored_at is not blank, say: "The security was replaced at {restored_at}."}
  otherwise: That opens every remedy of this section to the ISO, under 6(3).
  examples:
    - name: from Tuesday to the close of Thursday
      given:
        - {restoration_id: N1, restored_at: 2024-03-14 17:00}
        - {restoration_id: N2, restored_at: 2024-03-14 17:00:01}
        - {restoration_id: N3, competitive_owner: yes}
        - {restoration_id: N4, competitive_owner: no}
      expect: [pass, fail, not applicable, fail]
    - name: Family Day and the weekend are skipped
      given: {notice_delivered_on: 2024-02-16}
      gives: {restoration_deadline: 2024-02-21 17:00}
    - {name: time is left, now: 2024-03-14 17:00, expect: pending}
    - {name: time is up, now: 2024-03-14 17:00:01, expect: fail}
    - {name: late whatever the present, given: {restored_at: 2024-03-15 09:00}, now: 2024-03-13 09:00, expect: fail}

- clause: 6(3)
  says: If the security is not replaced in time, the ISO may use any remedy in this section.
  binds: ISO
  cites: 6(2)
  reading: A remedy on the day of the deadline is a question, since the records do not give its hour.
  for each: default_remedies
  needs: restoration_notices
  define:
    missed_notices: every notice in restoration_notices with same participant where not notice.restored_in_time
    missed_before: any notice in missed_notices where date(notice.restoration_deadline) is before exercised_on
  when: covered and ground is security_not_restored
  require: missed_before
  review when: >
    not missed_before and (any notice in missed_notices where date(notice.restoration_deadline) is exercised_on)
  finding:
    - {when: missed_before, say: "{participant} had missed a deadline to replace security before {exercised_on}."}
    - {when: not missed_before, say: "{participant} had missed no deadline to replace security before {exercised_on}."}
  ask: A deadline fell on that day. Did the ISO wait for the close of business?
  examples:
    - given:
        - {remedy_id: M1, ground: security_not_restored, exercised_on: 2024-03-15}
        - {remedy_id: M2, ground: security_not_restored, exercised_on: 2024-03-14}
        - {remedy_id: M3, ground: security_not_restored, exercised_on: 2024-03-13}
        - {remedy_id: M4, ground: security_not_restored, exercised_on: 2024-03-15, participant: SOUTH}
        - {remedy_id: M5, ground: security_not_restored, competitive_owner: yes}
        - {remedy_id: M6, ground: non_payment}
      with:
        restoration_notices:
          - {restoration_id: N1}
          - {restoration_id: N2, participant: SOUTH, restored_at: 2024-03-14 17:00}
      expect: [pass, review, fail, fail, not applicable, not applicable]
