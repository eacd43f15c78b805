# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "5"
  says: On a default, the ISO may draw on the security at once, by giving written notice.
  binds: ISO
  reading: >
    The notice must come by the day of the remedy. The ground that the ISO gave is tested under its own paragraph, or
    under 6(3) or 9. We do not see the agreements that may limit this power.
  for each: default_remedies
  define:
    notice_given: written_notice_on is not blank and written_notice_on is no later than exercised_on
  when: covered and remedy is realization
  require: notice_given and ground is not other
  finding:
    - The ISO drew on the security on {exercised_on}, on the ground of {ground}.
    - {when: written_notice_on is blank, say: It gave no written notice.}
    - {when: written_notice_on is not blank, say: "Its notice was delivered on {written_notice_on}."}
  examples:
    - given:
        - {remedy_id: M1}
        - {remedy_id: M2, written_notice_on: 2024-03-12}
        - {remedy_id: M3, written_notice_on: ""}
        - {remedy_id: M4, ground: other}
        - {remedy_id: M5, remedy: suspension}
        - {remedy_id: M6, competitive_owner: yes}
        - {remedy_id: M7, competitive_owner: no}
      expect: [pass, fail, fail, fail, not applicable, not applicable, pass]

- clause: 5(a)
  says: One ground is a sum that was not fully paid.
  binds: ISO
  reading: >
    The ground is shown by a sum that fell due before the day of the remedy, and was still owing when that day began.
    Otherwise we ask, as the default may be a guarantor's, or on an invoice that was not supplied.
  for each: default_remedies
  needs: amounts_due
  define:
    amounts_due.cleared_on: latest of payment.paid_on for each payment in late_payments
    open_defaults: >
      count of bill in amounts_due with same participant
      where bill.in_default and bill.due_on is before exercised_on
      and (bill.unpaid_balance > 0 $ or bill.cleared_on is no earlier than exercised_on)
  when: covered and ground is non_payment
  require: open_defaults >= 1
  if missed: review
  finding: "Invoices of {participant} that were overdue on {exercised_on}: {open_defaults}."
  ask: Which unpaid sum did the ISO rely on?
  examples:
    - name: overdue from March 5 until the last cent is paid on March 11
      given:
        - {remedy_id: M1, exercised_on: 2024-03-04}
        - {remedy_id: M2, exercised_on: 2024-03-05}
        - {remedy_id: M3, exercised_on: 2024-03-11}
        - {remedy_id: M4, exercised_on: 2024-03-12}
        - {remedy_id: M5, participant: SOUTH}
        - {remedy_id: M6, ground: insolvency}
        - {remedy_id: M7, competitive_owner: yes}
      with:
        amounts_due: {}
        payments_received:
          - {payment_id: P1, amount_paid: 99999.99, paid_on: 2024-03-08}
          - {payment_id: P2, amount_paid: 0.01, paid_on: 2024-03-11}
          - {payment_id: P3, amount_paid: 500, paid_on: 2024-03-12}  # more than was owed
      expect: [review, pass, pass, review, review, not applicable, not applicable]
    - {name: a cent is still owing, with: {amounts_due: {}, payments_received: {amount_paid: 99999.99}}, expect: pass}
    - {name: paid on time, with: {amounts_due: {}, payments_received: {}}, expect: review}

- clause: 5(b)
  says: >
    The other ground is the ISO's opinion that the participant or its guarantor is insolvent, bankrupt, seeking or not
    resisting protection from creditors, or unable to pay its debts.
  binds: ISO
  for each: default_remedies
  when: covered and ground is insolvency
  finding: The {remedy} of {exercised_on} rests on insolvency.
  ask: Had the ISO formed that opinion, and under which of (i) to (iv) and (vi)?
  examples:
    - given:
        - {remedy_id: M1, ground: insolvency}
        - {remedy_id: M2, ground: non_payment}
        - {remedy_id: M3, ground: insolvency, competitive_owner: yes}
      expect: [review, not applicable, not applicable]

- clause: 5(b)(v)
  says: A receiver or trustee that the debtor accepted is a ground, unless discharged within {discharge_period}.
  binds: ISO
  reading: >
    The period is of calendar days, and starts on the day after the appointment. The words can look ahead, so we ask
    where the ISO acted within it, while the receiver was in place. We test only the dates, not the debtor's consent or
    how much property was involved.
  for each: default_remedies
  figures:
    discharge_period: 30 days
  define:
    discharge_by: discharge_period after receiver_appointed_on
  when: covered and ground is receivership
  require: receiver_discharged_on is blank or receiver_discharged_on is after discharge_by
  review when: >
    exercised_on is no later than discharge_by
    and (receiver_discharged_on is blank or receiver_discharged_on is no earlier than exercised_on)
  finding:
    - The receiver was appointed on {receiver_appointed_on}, and the {discharge_period} ran to {discharge_by}.
    - {when: receiver_discharged_on is not blank, say: "It was discharged on {receiver_discharged_on}."}
    - The ISO acted on {exercised_on}.
  ask: Did the ISO have reason to expect that the receiver would stay beyond that period?
  examples:
    - name: appointed on February 9, so March 10 is the thirtieth day
      given:
        - {remedy_id: M1, ground: receivership, receiver_appointed_on: 2024-02-09}
        - {remedy_id: M2, ground: receivership, receiver_appointed_on: 2024-02-09, receiver_discharged_on: 2024-03-10}
        - {remedy_id: M3, ground: receivership, receiver_appointed_on: 2024-02-09, receiver_discharged_on: 2024-03-11}
        - {remedy_id: M4, ground: receivership, receiver_appointed_on: ""}
        - {remedy_id: M5, ground: receivership, competitive_owner: yes}
        - {remedy_id: M6, ground: insolvency}
      expect: [pass, fail, pass, unknown, not applicable, not applicable]
    - name: the ISO acted on the thirtieth day
      given:
        - {remedy_id: M1, ground: receivership, receiver_appointed_on: 2024-02-10}
        - {remedy_id: M2, ground: receivership, receiver_appointed_on: 2024-02-10, receiver_discharged_on: 2024-03-11}
        - {remedy_id: M3, ground: receivership, receiver_appointed_on: 2024-02-10, receiver_discharged_on: 2024-03-10}
      expect: [review, review, fail]
