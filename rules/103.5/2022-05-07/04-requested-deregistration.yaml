# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 4(1)
  says: Either party to an instruction may ask in writing to have it de-registered.
  binds: participant
  cites: 3(1)
  for each: deregistration_requests
  needs: net_settlement_instructions
  define:
    instruction: net_settlement_instructions[instruction_id]
    from_a_party: participant is instruction.seller or participant is instruction.buyer
  require: from_a_party
  finding: "{participant} asked, and the instruction is between {instruction.seller} and {instruction.buyer}."
  examples:
    - given:
        - {deregistration_id: Q1, participant: NORTH}
        - {deregistration_id: Q2, participant: SOUTH}
        - {deregistration_id: Q3, participant: EAST}
        - {deregistration_id: Q4, instruction_id: NS9}
      with: {net_settlement_instructions: {}}
      expect: [pass, pass, fail, unknown]

- clause: 4(1)(a)
  says: >
    The ISO must have the request {secured_notice} ahead if the parties already hold enough security to do without the
    instruction (i), and otherwise {unsecured_notice} ahead (ii).
  binds: participant
  reading: >
    We count back from the requested date, which is not itself counted, and any hour of the day reached is in time. The
    shorter period needs both parties to be secured.
  for each: deregistration_requests
  figures:
    secured_notice: 3 business days
    unsecured_notice: 15 business days
  define:
    requested_day: date(requested_interval)
    secured_deadline: secured_notice before requested_day
    unsecured_deadline: unsecured_notice before requested_day
    requested_in_time: >
      if security_adequate then request_received_on is no later than secured_deadline
      else request_received_on is no later than unsecured_deadline
  require: requested_in_time
  due: if security_adequate then secured_deadline else unsecured_deadline
  done: "yes"
  owes: Ask to de-register the instruction {instruction_id}
  finding:
    - Received on {request_received_on}, for {requested_day}.
    - {when: security_adequate, say: "With enough security it was due by {secured_deadline}, {secured_notice} ahead."}
    - when: not security_adequate
      say: Without enough security it was due by {unsecured_deadline}, {unsecured_notice} ahead.
  examples:
    - name: three business days before Thursday, June 13 is Monday, and fifteen is May 23
      given:
        - {deregistration_id: Q1, request_received_on: 2024-06-10}
        - {deregistration_id: Q2, request_received_on: 2024-06-11}
        - {deregistration_id: Q3, request_received_on: 2024-05-23, security_adequate: no}
        - {deregistration_id: Q4, request_received_on: 2024-05-24, security_adequate: no}
      expect: [pass, fail, pass, fail]
    - name: security matters only between the two deadlines
      given:
        - {deregistration_id: Q1, request_received_on: 2024-05-23, security_adequate: ""}
        - {deregistration_id: Q2, request_received_on: 2024-06-10, security_adequate: ""}
        - {deregistration_id: Q3, request_received_on: 2024-06-11, security_adequate: ""}
      expect: [pass, unknown, fail]
    - name: Canada Day and the weekend are skipped
      given:
        - {deregistration_id: Q1, request_received_on: 2024-06-27, requested_interval: 2024-07-03 23:00}
        - {deregistration_id: Q2, request_received_on: 2024-06-28, requested_interval: 2024-07-03 23:00}
      expect: [pass, fail]

- clause: 4(1)(b)
  says: It must ask for de-registration, and give the instruction's number, both parties, both assets and the hour.
  binds: participant
  reading: We test that each item is there, not that it matches the instruction.
  for each: deregistration_requests
  define:
    described: filled(instruction_id, named_seller, named_source, named_buyer, named_sink, requested_interval)
    complete: asks_to_deregister and described
  require: complete
  finding:
    - {when: complete, say: Every required item is there.}
    - {when: not asks_to_deregister, say: It does not say that the instruction is to end.}
    - when: not described
      say: >
        Left blank: {blanks(instruction_id, named_seller, named_source, named_buyer, named_sink, requested_interval)}.
  examples:
    - given:
        - {deregistration_id: Q0}
        - {deregistration_id: Q1, asks_to_deregister: no}
        - {deregistration_id: Q2, instruction_id: ""}
        - {deregistration_id: Q3, named_seller: ""}
        - {deregistration_id: Q4, named_source: ""}
        - {deregistration_id: Q5, named_buyer: ""}
        - {deregistration_id: Q6, named_sink: ""}
        - {deregistration_id: Q7, requested_interval: ""}
      expect: [pass, fail, fail, fail, fail, fail, fail, fail]

- clause: 4(2)
  says: On a request that meets 4(1), the ISO must de-register the instruction on the date asked for.
  binds: ISO
  cites: 4(1)
  reading: >
    The text binds the ISO to the date, so any hour of it passes. The revision history says that in 2022 this paragraph
    came to depend on security being delivered, and on the ISO seeing no harm. Our copy shows no such words, so where
    security was short and the ISO held back, we ask.
  for each: deregistration_requests
  needs: net_settlement_instructions
  define:
    deregistered: instruction.deregistered_from is not blank
    held_back: not deregistered or date(instruction.deregistered_from) is after requested_day
    still_open: not deregistered and date(now) is no later than requested_day
  when: from_a_party and requested_in_time and complete
  require: deregistered and date(instruction.deregistered_from) is requested_day
  pending when: still_open
  review when: held_back and not still_open and not security_adequate
  due: requested_day
  done: deregistered
  owes: De-register the instruction {instruction_id}
  finding:
    - De-registration was requested for {requested_day}.
    - {when: deregistered, say: "It took effect at {time(instruction.deregistered_from)}."}
    - {when: not deregistered, say: The instruction is still registered.}
  ask: Security was short when the request was made. Was the ISO entitled to wait for more?
  examples:
    - name: on the day, a day late and a day early
      given:
        - {deregistration_id: Q1}
        - {deregistration_id: Q2, requested_interval: 2024-06-12 23:00, request_received_on: 2024-05-01}
        - {deregistration_id: Q3, requested_interval: 2024-06-14 00:00}
      with: {net_settlement_instructions: {deregistered_from: 2024-06-13 00:00}}
      expect: [pass, fail, fail]
    - name: a request that misses 4(1) binds nobody
      given:
        - {deregistration_id: Q1, participant: EAST}
        - {deregistration_id: Q2, request_received_on: 2024-06-11}
        - {deregistration_id: Q3, named_sink: ""}
      with: {net_settlement_instructions: {}}
      expect: [not applicable, not applicable, not applicable]
    - name: the day is not over
      given: {deregistration_id: Q1, request_received_on: 2024-05-01, security_adequate: no}
      with: {net_settlement_instructions: {}}
      now: 2024-06-13 23:59
      expect: pending
    - name: the day is over
      given: [{deregistration_id: Q1}, {deregistration_id: Q2, request_received_on: 2024-05-01, security_adequate: no}]
      with: {net_settlement_instructions: {}}
      now: 2024-06-14 00:00
      expect: [fail, review]
    - name: short security may explain lateness, but not haste
      given:
        - {deregistration_id: Q1, request_received_on: 2024-05-01, security_adequate: no, instruction_id: NS1}
        - {deregistration_id: Q2, request_received_on: 2024-05-01, security_adequate: no, instruction_id: NS2}
        - {deregistration_id: Q3, request_received_on: 2024-05-01, security_adequate: no, instruction_id: NS3}
      with:
        net_settlement_instructions:
          - {instruction_id: NS1, deregistered_from: 2024-06-14 00:00}
          - {instruction_id: NS2, deregistered_from: 2024-06-13 23:00}
          - {instruction_id: NS3, deregistered_from: 2024-06-12 23:00}
      expect: [review, pass, fail]

- clause: 4(3)
  says: A replacement instruction is registered when one party submits it under this section and the other accepts.
  binds: participant
  see: 3(1)
  reading: A replacement is a row of its own in net_settlement_instructions, and 3(1) tests it like any other.

- clause: 4(4)
  says: The ISO must tell the other party by the close of business, {counterparty_notice} after it gets the request.
  binds: ISO
  cites: 4(1)
  reading: >
    The notice says that de-registration is going ahead, so it is owed only for a request that is on time and complete.
  for each: deregistration_requests
  figures:
    counterparty_notice: 1 business day
  define:
    notify_by: close_of_business(counterparty_notice after request_received_on)
  when: requested_in_time and complete
  require: counterparty_notified_at is not blank and counterparty_notified_at is no later than notify_by
  pending when: counterparty_notified_at is blank and now is no later than notify_by
  due: notify_by
  done: counterparty_notified_at is not blank
  owes: Tell the other party that the instruction {instruction_id} is to end
  finding:
    - The request came on {request_received_on}, so the other party had to be told by {notify_by}.
    - {when: counterparty_notified_at is blank, say: It has not been told.}
    - {when: counterparty_notified_at is not blank, say: "It was told at {counterparty_notified_at}."}
  examples:
    - given:
        - {deregistration_id: Q1, counterparty_notified_at: 2024-06-11 17:00}
        - {deregistration_id: Q2, counterparty_notified_at: 2024-06-11 17:00:01}
        - {deregistration_id: Q3, counterparty_notified_at: 2024-06-10 17:00, request_received_on: 2024-06-07}
        - {deregistration_id: Q4, counterparty_notified_at: 2024-06-11 09:00, request_received_on: 2024-06-08}
        - {deregistration_id: Q5, request_received_on: 2024-06-11}
        - {deregistration_id: Q6, named_sink: ""}
      now: 2024-06-11 12:00
      expect: [pass, fail, pass, fail, not applicable, not applicable]
    - {name: time is left, now: 2024-06-11 17:00, expect: pending}
    - {name: time is up, now: 2024-06-11 17:00:01, expect: fail}
