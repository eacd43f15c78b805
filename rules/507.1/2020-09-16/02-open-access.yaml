# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 2(1)
  says: The proponent must offer the intertie to market participants openly and evenly, as other transmission is.
  binds: participant
  for each: events
  when: event is intertie_proposed
  finding: The intertie was proposed on {occurred_on}.
  ask: Is access to it open, and free of discrimination?
  examples:
    - name: a proposal raises the question
      given:
        - {event_id: A1, matter: A, event: intertie_proposed}
        - {event_id: A2, matter: A, event: note}
      expect: [review, not applicable]

- clause: 2(2)
  says: That calls for public notice (a), public sessions (b) and published terms (c).
  cites: 2(1)
  reading: >
    No time is set. We take each step to be due by the day on which capacity is first acquired, and leave one that came
    later to a person. Each intertie is one matter.
  for each: events
  define:
    intertie_events: every one in events with same matter
    sales: every one in intertie_events where one.event is intertie_capacity_acquired
    capacity_sold: any one in sales
    first_sale_on: >
      if capacity_sold then (earliest of one.occurred_on for each one in sales)
      else unknown "no capacity has been acquired yet"

- clause: 2(2)(a)
  says: The notice must appear both in Alberta and wherever else the intertie is to run.
  binds: participant
  for each: events
  define:
    alberta_notices: every one in intertie_events where one.event is intertie_notice_in_alberta
    other_notices: every one in intertie_events where one.event is intertie_notice_elsewhere
    notice_done: (any one in alberta_notices) and (any one in other_notices)
    notice_on: >
      max((earliest of one.occurred_on for each one in alberta_notices),
      (earliest of one.occurred_on for each one in other_notices))
  when: event is intertie_proposed
  require: notice_done
  pending when: not capacity_sold
  review when: notice_done and capacity_sold and notice_on is after first_sale_on
  due: first_sale_on
  done: notice_done
  owes: Give public notice of the intertie {matter}
  finding:
    - {when: not (any one in alberta_notices), say: "No notice in Alberta is recorded."}
    - {when: not (any one in other_notices), say: "No notice outside Alberta is recorded."}
    - {when: notice_done, say: "This was done by {notice_on}."}
    - {when: capacity_sold, say: "Capacity was first acquired on {first_sale_on}."}
  ask: This came after capacity was first sold. Was the process still open to all?
  examples:
    - name: by the first sale, after it, missing, and with nothing sold
      given:
        - {event_id: A1, matter: A, event: intertie_proposed}
        - {event_id: A2, matter: A, event: intertie_capacity_acquired, occurred_on: 2024-07-02}
        - {event_id: B1, matter: B, event: intertie_proposed}
        - {event_id: C1, matter: C, event: intertie_proposed}
        - {event_id: D1, matter: D, event: intertie_proposed}
        - {event_id: E1, matter: E, event: intertie_proposed}
      with:
        events:
          - {event_id: A3, matter: A, event: intertie_notice_in_alberta, occurred_on: 2024-07-02}
          - {event_id: A4, matter: A, event: intertie_notice_elsewhere, occurred_on: 2024-07-02}
          - {event_id: A5, matter: A, event: intertie_notice_in_alberta, occurred_on: 2024-07-09}
          - {event_id: A6, matter: A, event: intertie_notice_elsewhere, occurred_on: 2024-07-09}
          - {event_id: B2, matter: B, event: intertie_capacity_acquired, occurred_on: 2024-07-02}
          - {event_id: B3, matter: B, event: intertie_capacity_acquired, occurred_on: 2024-07-09}
          - {event_id: B4, matter: B, event: intertie_notice_in_alberta, occurred_on: 2024-07-03}
          - {event_id: B5, matter: B, event: intertie_notice_elsewhere, occurred_on: 2024-07-01}
          - {event_id: C2, matter: C, event: intertie_capacity_acquired, occurred_on: 2024-07-02}
          - {event_id: C3, matter: C, event: intertie_notice_in_alberta, occurred_on: 2024-07-01}
          - {event_id: D2, matter: D, event: intertie_notice_elsewhere, occurred_on: 2024-07-01}
          - {event_id: E2, matter: E, event: intertie_notice_in_alberta, occurred_on: 2024-07-01}
          - {event_id: E3, matter: E, event: intertie_notice_elsewhere, occurred_on: 2024-07-01}
      expect: [pass, not applicable, review, fail, pending, pass]

- clause: 2(2)(a)(i)
  says: The notice must say that access will be given through an open and even-handed process.
  binds: participant
  for each: events
  needs: contents
  define:
    states_intention: includes(contents, "open_access_intention")
  when: event is one of (intertie_notice_in_alberta, intertie_notice_elsewhere)
  require: states_intention
  finding:
    - when: not states_intention
      say: The notice lacks {lacking(contents, "open_access_intention")}.
    - {when: states_intention, say: The notice states that intention.}
  examples:
    - name: complete, and not
      given:
        - {event_id: A1, matter: A, event: intertie_notice_in_alberta, contents: open_access_intention}
        - {event_id: A2, matter: A, event: intertie_notice_elsewhere, contents: route}
        - {event_id: A3, matter: A, event: note, contents: route}
      expect: [pass, fail, not applicable]

- clause: 2(2)(a)(ii)
  says: It must be in major newspapers, in the part where a reader would look for it.
  binds: participant
  for each: events
  when: event is one of (intertie_notice_in_alberta, intertie_notice_elsewhere)
  finding: The notice appeared on {occurred_on}.
  ask: Were the newspapers major ones, and was the notice where it would be expected?
  examples:
    - name: each notice raises the question
      given:
        - {event_id: A1, matter: A, event: intertie_notice_in_alberta}
        - {event_id: A2, matter: A, event: intertie_notice_elsewhere}
        - {event_id: A3, matter: A, event: intertie_proposed}
      expect: [review, review, not applicable]

- clause: 2(2)(b)
  says: Public information sessions must be held both in Alberta and wherever else the intertie is to run.
  binds: participant
  for each: events
  define:
    alberta_sessions: every one in intertie_events where one.event is intertie_session_in_alberta
    other_sessions: every one in intertie_events where one.event is intertie_session_elsewhere
    sessions_done: (any one in alberta_sessions) and (any one in other_sessions)
    sessions_on: >
      max((earliest of one.occurred_on for each one in alberta_sessions),
      (earliest of one.occurred_on for each one in other_sessions))
  when: event is intertie_proposed
  require: sessions_done
  pending when: not capacity_sold
  review when: sessions_done and capacity_sold and sessions_on is after first_sale_on
  due: first_sale_on
  done: sessions_done
  owes: Hold public sessions on the intertie {matter}
  finding:
    - {when: not (any one in alberta_sessions), say: "No session in Alberta is recorded."}
    - {when: not (any one in other_sessions), say: "No session outside Alberta is recorded."}
    - {when: sessions_done, say: "This was done by {sessions_on}."}
    - {when: capacity_sold, say: "Capacity was first acquired on {first_sale_on}."}
  ask: This came after capacity was first sold. Was the process still open to all?
  examples:
    - name: by the first sale, after it, missing, and with nothing sold
      given:
        - {event_id: A1, matter: A, event: intertie_proposed}
        - {event_id: A2, matter: A, event: intertie_capacity_acquired, occurred_on: 2024-07-02}
        - {event_id: B1, matter: B, event: intertie_proposed}
        - {event_id: C1, matter: C, event: intertie_proposed}
        - {event_id: D1, matter: D, event: intertie_proposed}
        - {event_id: E1, matter: E, event: intertie_proposed}
      with:
        events:
          - {event_id: A3, matter: A, event: intertie_session_in_alberta, occurred_on: 2024-07-02}
          - {event_id: A4, matter: A, event: intertie_session_elsewhere, occurred_on: 2024-07-02}
          - {event_id: A5, matter: A, event: intertie_session_in_alberta, occurred_on: 2024-07-09}
          - {event_id: A6, matter: A, event: intertie_session_elsewhere, occurred_on: 2024-07-09}
          - {event_id: B2, matter: B, event: intertie_capacity_acquired, occurred_on: 2024-07-02}
          - {event_id: B3, matter: B, event: intertie_capacity_acquired, occurred_on: 2024-07-09}
          - {event_id: B4, matter: B, event: intertie_session_in_alberta, occurred_on: 2024-07-03}
          - {event_id: B5, matter: B, event: intertie_session_elsewhere, occurred_on: 2024-07-01}
          - {event_id: C2, matter: C, event: intertie_capacity_acquired, occurred_on: 2024-07-02}
          - {event_id: C3, matter: C, event: intertie_session_in_alberta, occurred_on: 2024-07-01}
          - {event_id: D2, matter: D, event: intertie_session_elsewhere, occurred_on: 2024-07-01}
          - {event_id: E2, matter: E, event: intertie_session_in_alberta, occurred_on: 2024-07-01}
          - {event_id: E3, matter: E, event: intertie_session_elsewhere, occurred_on: 2024-07-01}
      expect: [pass, not applicable, review, fail, pending, pass]

- clause: 2(2)(c)
  says: The terms and conditions of access must be made public.
  binds: participant
  for each: events
  define:
    published_terms: every one in intertie_events where one.event is intertie_terms_published
    terms_done: any one in published_terms
    terms_on: earliest of one.occurred_on for each one in published_terms
  when: event is intertie_proposed
  require: terms_done
  pending when: not capacity_sold
  review when: terms_done and capacity_sold and terms_on is after first_sale_on
  due: first_sale_on
  done: terms_done
  owes: Publish the terms of access to the intertie {matter}
  finding:
    - {when: not (any one in published_terms), say: "No publication of the terms is recorded."}
    - {when: terms_done, say: "This was done by {terms_on}."}
    - {when: capacity_sold, say: "Capacity was first acquired on {first_sale_on}."}
  ask: This came after capacity was first sold. Was the process still open to all?
  examples:
    - name: by the first sale, after it, missing, and with nothing sold
      given:
        - {event_id: A1, matter: A, event: intertie_proposed}
        - {event_id: A2, matter: A, event: intertie_capacity_acquired, occurred_on: 2024-07-02}
        - {event_id: B1, matter: B, event: intertie_proposed}
        - {event_id: C1, matter: C, event: intertie_proposed}
        - {event_id: D1, matter: D, event: intertie_proposed}
        - {event_id: E1, matter: E, event: intertie_proposed}
      with:
        events:
          - {event_id: A3, matter: A, event: intertie_terms_published, occurred_on: 2024-07-02}
          - {event_id: A4, matter: A, event: intertie_terms_published, occurred_on: 2024-07-09}
          - {event_id: B2, matter: B, event: intertie_capacity_acquired, occurred_on: 2024-07-02}
          - {event_id: B3, matter: B, event: intertie_capacity_acquired, occurred_on: 2024-07-09}
          - {event_id: B4, matter: B, event: intertie_terms_published, occurred_on: 2024-07-03}
          - {event_id: C2, matter: C, event: intertie_capacity_acquired, occurred_on: 2024-07-02}
          - {event_id: E2, matter: E, event: intertie_terms_published, occurred_on: 2024-07-01}
      expect: [pass, not applicable, review, fail, pending, pass]
