# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 5(1)
  says: The ISO must acknowledge an application, its documents and its fee in writing, within {time_to_acknowledge}.
  binds: ISO
  for each: events
  figures:
    time_to_acknowledge: 5 business days
  define:
    acknowledgements: every one in sequel where one.event is pool_application_acknowledged
    acknowledged: any one in acknowledgements
    acknowledged_on: earliest of one.occurred_on for each one in acknowledgements
    acknowledgement_due: time_to_acknowledge after occurred_on
    acknowledgement_shared: >
      (count of one in affair where one.event is pool_application_received
      and one.occurred_on is no later than acknowledged_on)
      > (count of one in affair where one.event is pool_application_acknowledged
      and one.occurred_on is no later than acknowledged_on)
  when: event is pool_application_received
  require: acknowledged and acknowledged_on is no later than acknowledgement_due
  review when: acknowledged and acknowledged_on is no later than acknowledgement_due and acknowledgement_shared
  pending when: not acknowledged and date(now) is no later than acknowledgement_due
  due: acknowledgement_due
  done: >
    if acknowledged and acknowledgement_shared
    then unknown "{matter} has more applications than acknowledgements" else acknowledged
  owes: Acknowledge the application {matter}
  finding:
    - The application {matter} came on {occurred_on}, so the ISO had until {acknowledgement_due} to acknowledge it.
    - {when: acknowledged, say: "It did so on {acknowledged_on}."}
    - {when: not acknowledged, say: It has not done so.}
  ask: The matter then had more applications than acknowledgements. Was this one covered?
  examples:
    - now: 2024-06-11 23:59
      given:
        - {event_id: A1, matter: A, event: pool_application_received}
        - {event_id: A2, matter: B, event: pool_application_received}
        - {event_id: C1, matter: C, event: pool_application_received, occurred_on: 2024-06-03}
        - {event_id: C2, matter: C, event: pool_application_received, occurred_on: 2024-06-04}
        - {event_id: C3, matter: C, event: pool_application_received, occurred_on: 2024-06-05}
        - {event_id: D, matter: D, event: pool_application_received, occurred_on: 2024-06-04}
        - {event_id: E1, matter: E, event: pool_application_received}
        - {event_id: E2, matter: E, event: pool_application_acknowledged}
      with:
        events:
          - {event_id: F1, matter: A, event: pool_application_acknowledged, occurred_on: 2024-06-10}
          - {event_id: F2, matter: A, event: pool_application_acknowledged, occurred_on: 2024-06-11}
          - {event_id: G, matter: B, event: pool_application_acknowledged, occurred_on: 2024-06-11}
          - {event_id: H, matter: C, event: pool_application_acknowledged, occurred_on: 2024-06-02}
          - {event_id: I, matter: C, event: pool_application_acknowledged, participant: SOUTH}
          - {event_id: J, matter: D, event: pool_application_acknowledged, occurred_on: 2024-06-12}
      expect: [pass, fail, fail, pending, pending, fail, pass, not applicable]
    - name: One acknowledgement does not answer two applications
      given:
        - {event_id: A1, matter: A, event: pool_application_received, occurred_on: 2024-06-03}
        - {event_id: A2, matter: A, event: pool_application_received, occurred_on: 2024-06-05}
        - {event_id: B1, matter: B, event: pool_application_received, occurred_on: 2024-06-03}
        - {event_id: B2, matter: B, event: pool_application_received, occurred_on: 2024-06-06}
        - {event_id: C1, matter: C, event: pool_application_received, occurred_on: 2024-06-03}
      with:
        events:
          - {event_id: A3, matter: A, event: pool_application_acknowledged, occurred_on: 2024-06-05}
          - {event_id: B3, matter: B, event: pool_application_acknowledged, occurred_on: 2024-06-05}
          - {event_id: B4, matter: B, event: pool_application_acknowledged, occurred_on: 2024-06-07}
          - {event_id: C2, matter: C, event: pool_application_received, occurred_on: 2024-06-04}
          - {event_id: C3, matter: C, event: pool_application_acknowledged, occurred_on: 2024-08-30}
      expect: [review, review, pass, pass, fail]

- clause: 5(2)
  says: The ISO reviews the application to see that it is complete, and may ask for more.
  binds: ISO
  see: ["4", 5(3)]

- clause: 5(3)
  says: >
    Within {review_period} of receipt, the ISO must tell the applicant in writing that it approves or rejects the
    application, or what more it needs.
  binds: ISO
  subject to: 5(4)
  reading: >
    Since 5(4) extends the deadline while the ISO waits, we take a request for more to stop the clock and not to end the
    duty. Only an approval or a rejection does that.
  for each: events
  figures:
    review_period: 20 business days
  define:
    decisions: every one in sequel where one.event is one of (pool_application_approved, pool_application_rejected)
    decided: any one in decisions
    decided_on: earliest of one.occurred_on for each one in decisions
    decision_due: (review_period + time_waited) after occurred_on
    decision_shared: >
      (count of one in affair where one.event is pool_application_received
      and one.occurred_on is no later than decided_on)
      > (count of one in affair where one.event is one of (pool_application_approved, pool_application_rejected)
      and one.occurred_on is no later than decided_on)
  when: event is pool_application_received
  require: decided and decided_on is no later than decision_due
  review when: decided and decided_on is no later than decision_due and decision_shared
  pending when: not decided and (clock_stopped or date(now) is no later than decision_due)
  due: decision_due
  done: >
    if decided and decision_shared
    then unknown "{matter} has more applications than decisions" else decided
  owes: Approve or reject the application {matter}
  finding:
    - The application {matter} came on {occurred_on}.
    - {when: time_waited > 0 business days, say: "The ISO has waited {time_waited} for the applicant."}
    - {when: not clock_stopped, say: "That puts the deadline at {decision_due}."}
    - {when: clock_stopped, say: "The clock is stopped, so the deadline will be {decision_due} or later."}
    - {when: decided, say: "The ISO decided on {decided_on}."}
    - {when: not decided, say: The ISO has not decided.}
  ask: The matter then had more applications than decisions. Was this one covered?
  examples:
    - name: With no wait, and Canada Day skipped, an application of 3 June is due on 2 July
      now: 2024-07-03 23:59
      given:
        - {event_id: A1, matter: A, event: pool_application_received}
        - {event_id: A2, matter: B, event: pool_application_received}
        - {event_id: A3, matter: C, event: pool_application_received}
        - {event_id: D1, matter: D, event: pool_application_received, occurred_on: 2024-06-03}
        - {event_id: D2, matter: D, event: pool_application_received, occurred_on: 2024-06-04}
        - {event_id: D3, matter: D, event: pool_application_received, occurred_on: 2024-06-05}
        - {event_id: E, matter: E, event: pool_application_received, occurred_on: 2024-06-04}
        - {event_id: F1, matter: A, event: pool_application_approved, occurred_on: 2024-07-02}
        - {event_id: F2, matter: A, event: pool_application_approved, occurred_on: 2024-07-03}
      with:
        events:
          - {event_id: G, matter: B, event: pool_application_approved, occurred_on: 2024-07-03}
          - {event_id: H, matter: C, event: pool_application_rejected, occurred_on: 2024-06-20}
          - {event_id: I, matter: E, event: pool_application_rejected, occurred_on: 2024-07-04}
      expect: [pass, fail, pass, fail, pending, pending, fail, not applicable, not applicable]
    - name: A wait of 3 business days moves it to 5 July, and a wait that began in time and is still open holds it off
      now: 2024-07-13 12:00
      given:
        - {event_id: A1, matter: A, event: pool_application_received}
        - {event_id: A2, matter: B, event: pool_application_received}
        - {event_id: A3, matter: C, event: pool_application_received}
        - {event_id: A4, matter: D, event: pool_application_received}
        - {event_id: A5, matter: E, event: pool_application_received}
      with:
        events:
          - {event_id: B1, matter: A, event: pool_application_queried, occurred_on: 2024-06-10}
          - {event_id: B2, matter: B, event: pool_application_queried, occurred_on: 2024-06-10}
          - {event_id: B3, matter: E, event: pool_application_queried, occurred_on: 2024-06-10}
          - {event_id: C1, matter: A, event: pool_application_clarified, occurred_on: 2024-06-13}
          - {event_id: C2, matter: B, event: pool_application_clarified, occurred_on: 2024-06-13}
          - {event_id: C3, matter: E, event: pool_application_clarified, occurred_on: 2024-06-13}
          - {event_id: D, matter: A, event: pool_application_approved, occurred_on: 2024-07-05}
          - {event_id: E, matter: B, event: pool_application_approved, occurred_on: 2024-07-06}
          - {event_id: F, matter: C, event: pool_application_queried, occurred_on: 2024-07-02}
          - {event_id: G, matter: D, event: pool_application_queried, occurred_on: 2024-07-03}
      expect: [pass, fail, pending, fail, fail]
    - name: A rejection does not answer the new application that comes on the same day
      given:
        - {event_id: A1, matter: A, event: pool_application_received, occurred_on: 2024-06-03}
        - {event_id: A2, matter: A, event: pool_application_received, occurred_on: 2024-06-05}
        - {event_id: B1, matter: B, event: pool_application_received, occurred_on: 2024-06-03}
        - {event_id: B2, matter: B, event: pool_application_received, occurred_on: 2024-06-06}
        - {event_id: C1, matter: C, event: pool_application_received, occurred_on: 2024-06-03}
      with:
        events:
          - {event_id: A3, matter: A, event: pool_application_rejected, occurred_on: 2024-06-05}
          - {event_id: B3, matter: B, event: pool_application_rejected, occurred_on: 2024-06-05}
          - {event_id: B4, matter: B, event: pool_application_rejected, occurred_on: 2024-06-07}
          - {event_id: C2, matter: C, event: pool_application_received, occurred_on: 2024-06-04}
          - {event_id: C3, matter: C, event: pool_application_rejected, occurred_on: 2024-08-30}
      expect: [review, review, pass, pass, fail]

- clause: 5(4)
  says: That deadline moves back for as long as the ISO is waiting for the applicant.
  cites: 5(3)
  reading: >
    A wait counts the business days after a request, up to and including the day of the reply or of the decision. A
    reply ends every earlier request, and days under two requests count once. A reply on the day of a request answers an
    older request first, if one is open. A request that is made after the deadline does not revive it.
  for each: events
  tables:
    application_waits:
      means: A day on which the ISO asked an applicant for more.
      label: request in {matter} on {occurred_on}
      from: events
      where: event is pool_application_queried
      per: [matter, participant, occurred_on]
  define:
    application_waits.steps: every one in events with same (matter, participant)
    application_waits.applied_on: >
      latest of one.occurred_on for each one in steps
      where one.event is pool_application_received and one.occurred_on is no later than occurred_on
    application_waits.so_far: >
      every one in steps where one.occurred_on is no earlier than applied_on and one.occurred_on is before occurred_on
    application_waits.queries: every one in so_far where one.event is pool_application_queried
    application_waits.replies: every one in so_far where one.event is pool_application_clarified
    application_waits.last_query: latest of one.occurred_on for each one in queries
    application_waits.last_reply: latest of one.occurred_on for each one in replies
    application_waits.already_waiting: >
      if (any one in queries) and (any one in replies) and last_query is not last_reply
      then last_query is after last_reply else (count of one in queries) > (count of one in replies)
    application_waits.answered_at_once: >
      (count of one in steps with same occurred_on where one.event is pool_application_clarified)
      > (if already_waiting then 1 else 0)
    application_waits.later_steps: >
      every one in steps where one.occurred_on is after occurred_on and one.event is one of
      (pool_application_queried, pool_application_clarified, pool_application_approved, pool_application_rejected)
    application_waits.still_open: not answered_at_once and not (any one in later_steps)
    application_waits.ends_on: >
      if still_open then max(date(now), occurred_on)
      else if answered_at_once then occurred_on else (earliest of one.occurred_on for each one in later_steps)
    application_waits.length: business_days_between(occurred_on, ends_on)
    application_waits.earlier_waits: >
      sum of one.length for each one in application_waits with same (matter, participant, applied_on)
      where one.occurred_on is before occurred_on
    application_waits.stops_clock: occurred_on is no later than (review_period + earlier_waits) after applied_on
    waits: >
      every one in application_waits with same (matter, participant)
      where one.applied_on is occurred_on and one.stops_clock and (not decided or one.occurred_on is before decided_on)
    time_waited: sum of one.length for each one in waits
    clock_stopped: any one in waits where one.still_open
  gives:
    time_waited: {when: event is pool_application_received, heading: Waited for the applicant}
  examples:
    - name: >
        Two waits (A), overlapping ones (B), two requests on one day (C), a reply at once (D), one still open (E), and
        one that a rejection ends (F)
      now: 2024-06-21 12:00
      given:
        - {event_id: A, matter: A, event: pool_application_received}
        - {event_id: B, matter: B, event: pool_application_received}
        - {event_id: C, matter: C, event: pool_application_received}
        - {event_id: D, matter: D, event: pool_application_received}
        - {event_id: E, matter: E, event: pool_application_received}
        - {event_id: F, matter: F, event: pool_application_received}
        - {event_id: Q1, matter: A, event: pool_application_queried, occurred_on: 2024-06-05}
        - {event_id: Q2, matter: B, event: pool_application_queried, occurred_on: 2024-06-05}
        - {event_id: Q3, matter: C, event: pool_application_queried, occurred_on: 2024-06-05}
        - {event_id: Q4, matter: C, event: pool_application_queried, occurred_on: 2024-06-05}
        - {event_id: Q5, matter: D, event: pool_application_queried, occurred_on: 2024-06-05}
        - {event_id: Q6, matter: E, event: pool_application_queried, occurred_on: 2024-06-05}
        - {event_id: Q7, matter: F, event: pool_application_queried, occurred_on: 2024-06-05}
        - {event_id: R1, matter: A, event: pool_application_clarified, occurred_on: 2024-06-07}
        - {event_id: R2, matter: C, event: pool_application_clarified, occurred_on: 2024-06-07}
        - {event_id: S1, matter: A, event: pool_application_queried, occurred_on: 2024-06-10}
        - {event_id: S2, matter: B, event: pool_application_queried, occurred_on: 2024-06-10}
        - {event_id: T1, matter: A, event: pool_application_clarified, occurred_on: 2024-06-13}
        - {event_id: T2, matter: B, event: pool_application_clarified, occurred_on: 2024-06-13}
        - {event_id: U, matter: D, event: pool_application_clarified, occurred_on: 2024-06-05}
        - {event_id: V, matter: E, event: note, occurred_on: 2024-06-06}
        - {event_id: W, matter: E, event: pool_application_clarified, occurred_on: 2024-06-06, participant: SOUTH}
        - {event_id: X1, matter: F, event: pool_application_rejected, occurred_on: 2024-06-11}
        - {event_id: X2, matter: F, event: pool_application_queried, occurred_on: 2024-06-11}
      gives:
        - {event_id: A, time_waited: 5}
        - {event_id: B, time_waited: 6}
        - {event_id: C, time_waited: 2}
        - {event_id: D, time_waited: 0}
        - {event_id: E, time_waited: 12}
        - {event_id: F, time_waited: 4}
        - {event_id: V, time_waited: none}
    - name: >
        Each reply brings a new request that day (A), each request is answered at once (B), and one is answered at once
        after two shared a reply (C). D has a new request and two replies in a day, and E has them after a spare reply
      now: 2024-06-21 12:00
      given:
        - {event_id: A, matter: A, event: pool_application_received}
        - {event_id: B, matter: B, event: pool_application_received}
        - {event_id: C, matter: C, event: pool_application_received}
        - {event_id: D, matter: D, event: pool_application_received}
        - {event_id: E, matter: E, event: pool_application_received}
        - {event_id: P1, matter: A, event: pool_application_queried}
        - {event_id: P2, matter: C, event: pool_application_queried}
        - {event_id: P3, matter: D, event: pool_application_queried}
        - {event_id: P4, matter: E, event: pool_application_queried}
        - {event_id: Q1, matter: A, event: pool_application_queried, occurred_on: 2024-06-05}
        - {event_id: Q2, matter: B, event: pool_application_queried, occurred_on: 2024-06-05}
        - {event_id: Q3, matter: D, event: pool_application_queried, occurred_on: 2024-06-05}
        - {event_id: R1, matter: A, event: pool_application_clarified, occurred_on: 2024-06-05}
        - {event_id: R2, matter: B, event: pool_application_clarified, occurred_on: 2024-06-05}
        - {event_id: R3, matter: C, event: pool_application_clarified, occurred_on: 2024-06-05}
        - {event_id: R4, matter: D, event: pool_application_clarified, occurred_on: 2024-06-05}
        - {event_id: R5, matter: D, event: pool_application_clarified, occurred_on: 2024-06-05}
        - {event_id: R6, matter: E, event: pool_application_clarified, occurred_on: 2024-06-05}
        - {event_id: R7, matter: E, event: pool_application_clarified, occurred_on: 2024-06-05}
        - {event_id: S1, matter: A, event: pool_application_queried, occurred_on: 2024-06-10}
        - {event_id: S2, matter: B, event: pool_application_queried, occurred_on: 2024-06-10}
        - {event_id: S3, matter: C, event: pool_application_queried, occurred_on: 2024-06-10}
        - {event_id: S4, matter: E, event: pool_application_queried, occurred_on: 2024-06-10}
        - {event_id: T1, matter: A, event: pool_application_clarified, occurred_on: 2024-06-10}
        - {event_id: T2, matter: B, event: pool_application_clarified, occurred_on: 2024-06-10}
        - {event_id: T3, matter: C, event: pool_application_clarified, occurred_on: 2024-06-10}
        - {event_id: T4, matter: E, event: pool_application_clarified, occurred_on: 2024-06-10}
        - {event_id: U, matter: A, event: pool_application_approved, occurred_on: 2024-06-12}
        - {event_id: V, matter: C, event: pool_application_queried, occurred_on: 2024-06-04}
        - {event_id: W, matter: E, event: pool_application_queried, occurred_on: 2024-06-07}
      gives:
        - {event_id: A, time_waited: 7}
        - {event_id: B, time_waited: 0}
        - {event_id: C, time_waited: 2}
        - {event_id: D, time_waited: 2}
        - {event_id: E, time_waited: 12}
    - name: A request that is answered at once adds nothing to two waits of a day each, in a second application
      now: 2024-06-21 12:00
      given:
        - {event_id: A, event: pool_application_received}
        - {event_id: B, event: pool_application_received, occurred_on: 2024-05-01}
        - {event_id: C, event: pool_application_rejected, occurred_on: 2024-05-10}
        - {event_id: Q1, event: pool_application_queried, occurred_on: 2024-06-03}
        - {event_id: Q2, event: pool_application_queried, occurred_on: 2024-06-05}
        - {event_id: Q3, event: pool_application_queried, occurred_on: 2024-06-10}
        - {event_id: R1, event: pool_application_clarified, occurred_on: 2024-06-04}
        - {event_id: R2, event: pool_application_clarified, occurred_on: 2024-06-06}
        - {event_id: R3, event: pool_application_clarified, occurred_on: 2024-06-10}
      gives:
        - {event_id: A, time_waited: 2}
        - {event_id: B, time_waited: 0}
    - name: >
        After a wait of 3 business days, a request on 5 July is in time (A) and one on 8 July is not (B). A second
        application (D) starts afresh
      now: 2024-07-10 12:00
      given:
        - {event_id: A, matter: A, event: pool_application_received}
        - {event_id: B, matter: B, event: pool_application_received}
        - {event_id: C, matter: C, event: pool_application_received, occurred_on: 2024-05-01}
        - {event_id: D, matter: C, event: pool_application_received}
        - {event_id: Q1, matter: A, event: pool_application_queried, occurred_on: 2024-06-10}
        - {event_id: Q2, matter: B, event: pool_application_queried, occurred_on: 2024-06-10}
        - {event_id: R1, matter: A, event: pool_application_clarified, occurred_on: 2024-06-13}
        - {event_id: R2, matter: B, event: pool_application_clarified, occurred_on: 2024-06-13}
        - {event_id: S, matter: A, event: pool_application_queried, occurred_on: 2024-07-05}
        - {event_id: T, matter: B, event: pool_application_queried, occurred_on: 2024-07-08}
        - {event_id: U1, matter: C, event: pool_application_queried, occurred_on: 2024-05-06}
        - {event_id: U2, matter: C, event: pool_application_queried, occurred_on: 2024-06-04}
        - {event_id: U3, matter: C, event: pool_application_queried, occurred_on: 2024-07-03}
        - {event_id: V, matter: C, event: pool_application_rejected, occurred_on: 2024-05-10}
        - {event_id: W, matter: C, event: pool_application_clarified, occurred_on: 2024-06-04}
      gives:
        - {event_id: A, time_waited: 6}
        - {event_id: B, time_waited: 3}
        - {event_id: C, time_waited: 4}
        - {event_id: D, time_waited: 0}

- clause: 5(5)
  says: The ISO must approve an application that it finds complete, from an applicant that it finds eligible.
  binds: ISO
  for each: events
  when: event is pool_application_rejected
  finding: The ISO rejected the application {matter} on {occurred_on}.
  ask: Did it find the application incomplete, or the applicant not eligible?
  examples:
    - given:
        - {event_id: A, event: pool_application_rejected}
        - {event_id: B, event: pool_application_approved}
      expect: [review, not applicable]

- clause: 5(6)
  says: What the ISO can do about a deficient application is reject it.
  binds: ISO

- clause: 5(7)
  says: An approved registration lasts until December 31 of that year, so long as the participant stays eligible.
  cites: "4"
  for each: events
  define:
    registered_until: months_after(first_of_year(occurred_on), 12) - 1 day
  gives:
    registered_until: {when: event is pool_application_approved, heading: Registered until}
  examples:
    - given:
        - {event_id: A1, event: pool_application_approved, occurred_on: 2024-12-31}
        - {event_id: A2, event: pool_application_approved, occurred_on: 2025-01-01}
        - {event_id: B, event: pool_application_rejected}
      gives:
        - {event_id: A1, registered_until: 2024-12-31}
        - {event_id: A2, registered_until: 2025-12-31}
        - {event_id: B, registered_until: none}
