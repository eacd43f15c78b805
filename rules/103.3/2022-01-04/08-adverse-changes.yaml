# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 8(1)
  says: A participant must give the ISO the financial information that it asks for.
  binds: participant

- clause: 8(2)
  says: A material adverse change must be reported by the close of the second business day after it is known.
  binds: participant
  reading: Unlike the deadlines for delivering security, this one has no provision for an extension.
  for each: adverse_changes
  figures:
    notice_period: 2 business days
  define:
    notice_deadline: close_of_business(notice_period after known_on)
  require: iso_notified_at is not blank and iso_notified_at is no later than notice_deadline
  pending when: now is no later than notice_deadline
  due: notice_deadline
  done: iso_notified_at is not blank
  owes: Report the adverse change {adverse_change_id} to the ISO
  finding:
    - The deadline for notice is {notice_deadline}.
    - {when: iso_notified_at is not blank, say: "It was given at {iso_notified_at}."}
    - {when: iso_notified_at is blank, say: None has been given.}
    - {when: extension_claimed_to is not blank, say: "It could not be extended to {extension_claimed_to}."}
  examples:
    - given:
        - {adverse_change_id: M1, iso_notified_at: 2024-02-20 17:00}
        - {adverse_change_id: M2, iso_notified_at: 2024-02-20 17:00:01}
        - {adverse_change_id: M3, iso_notified_at: 2024-02-21 09:00, extension_claimed_to: 2024-02-23}
      expect: [pass, fail, fail]
    - {given: {iso_notified_at: ""}, now: 2024-02-20 17:00, expect: pending}
    - {given: {iso_notified_at: ""}, now: 2024-02-20 17:00:01, expect: fail}

- clause: 8(3)
  says: Once it knows of such a change, the ISO must assess what it does to the participant's credit.
  binds: ISO
  stale: 8(1)
  reading: >
    The text points to a notice under 8(1), but notices are given under 8(2), and we read it so. A later position or
    demand shows that an assessment was made, and we ask only where the records have neither.
  for each: adverse_changes
  needs: [credit_positions, security_demands]
  when: >
    iso_notified_at is not blank
    and not (any position in credit_positions with same participant where position.as_at is no earlier than known_on)
    and not (any demand in security_demands with same participant where demand.issued_on is no earlier than known_on)
  finding: The ISO was told at {iso_notified_at}, and the records hold no later position or demand for {participant}.
  ask: Did the ISO assess the effect on unsecured credit and creditworthiness?
  examples:
    - given:
        - {adverse_change_id: M1, participant: A}
        - {adverse_change_id: M2, participant: B}
        - {adverse_change_id: M3, participant: C}
        - {adverse_change_id: M4, participant: D, iso_notified_at: ""}
      with:
        credit_positions: [{participant: A, as_at: 2024-02-15}, {participant: C, as_at: 2024-02-14}]
        security_demands:
          - {demand_id: D1, participant: B, issued_on: 2024-02-15}
          - {demand_id: D2, participant: C, issued_on: 2024-02-14}
      expect: [not applicable, not applicable, review, not applicable]

- clause: 8(4)
  says: It may then demand security (a) or, if insolvency looms, suspend the participant or demand prepayment (b).
  see: 8(5)
  cites: 103.7 7

- clause: 8(5)
  says: What it demands is due by the close of the second business day, unless the ISO allows longer.
  binds: participant
  cites: 8(4)
  needs: ground
  when: ground is adverse_change
  for each: security_demands
  require: delivered_in_time
  pending when: now is no later than delivery_deadline
  due: delivery_deadline
  done: amount is 0 $ or (delivered_amount is not blank and delivered_amount >= amount)
  owes: Deliver {if delivered_amount is blank then amount else amount - delivered_amount} of security on {demand_id}
  finding:
    - The deadline for {amount} is {delivery_deadline}.
    - {when: extended_to is not blank, say: "That allows for an extension to {extended_to}."}
    - {when: delivered_at is not blank, say: "{delivered_amount} was delivered at {delivered_at}."}
    - {when: delivered_at is blank, say: Nothing has been delivered.}
  examples:
    - given:
        - {demand_id: D1, ground: adverse_change, delivered_at: 2024-02-20 17:00}
        - {demand_id: D2, ground: adverse_change, delivered_at: 2024-02-20 17:00:01}
        - {demand_id: D3, ground: adverse_change, delivered_at: 2024-02-21 17:00, extended_to: 2024-02-21}
        - {demand_id: D4, ground: ""}
      expect: [pass, fail, pass, not applicable]
    - {given: {ground: adverse_change, delivered_at: "", delivered_amount: ""}, now: 2024-02-20 17:00, expect: pending}
    - {given: {ground: adverse_change, delivered_at: "", delivered_amount: ""}, now: 2024-02-20 17:00:01, expect: fail}
