# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "12"
  says: The ISO must renew a registration from each January 1, but may suspend or end it if the yearly fee goes unpaid.
  binds: ISO
  cites: 8(2)
  reading: >
    Each approval or renewal calls for the next renewal, in any matter of the participant's, unless the registration is
    terminated first. A renewal may leave no document, so one that the records lack is a question.
  for each: events
  define:
    runs_from: if event is pool_registration_renewed and effective_on is not blank then effective_on else occurred_on
    renewal_due: months_after(first_of_year(runs_from), 12)
    renewed: >
      any one in events with same participant
      where one.event is pool_registration_renewed and one.runs_from is renewal_due
    ended_first: >
      any one in events with same participant
      where one.terminated and one.occurred_on is no earlier than occurred_on and one.occurred_on is before renewal_due
  when: event is one of (pool_application_approved, pool_registration_renewed) and not ended_first
  require: renewed
  if missed: review
  pending when: date(now) is no later than renewal_due
  due: renewal_due
  done: renewed
  owes: Renew the registration of {participant}
  finding:
    - The registration of {participant} from {runs_from} is to be renewed from {renewal_due}.
    - {when: renewed, say: The ISO has renewed it.}
    - {when: not renewed, say: The records show no such renewal.}
  ask: Was it renewed from that day?
  examples:
    - now: 2026-01-01 23:59
      given:
        - {event_id: A, event: pool_application_approved, effective_on: 2025-02-01}
        - {event_id: B, event: pool_registration_renewed, occurred_on: 2024-12-20, effective_on: 2025-01-01}
        - {event_id: C1, event: pool_application_approved, participant: P1}
        - {event_id: C2, event: pool_application_approved, participant: P2}
        - {event_id: C3, event: pool_application_approved, participant: P3}
        - {event_id: C4, event: pool_application_approved, participant: P4}
        - {event_id: C5, event: pool_application_approved, participant: P5}
        - {event_id: C6, event: pool_application_approved, participant: P6}
        - {event_id: D1, event: pool_registration_renewed, participant: P1, occurred_on: 2025-01-01}
        - {event_id: D2, event: pool_registration_renewed, participant: P1, occurred_on: 2026-01-01}
        - {event_id: E, event: pool_registration_terminated, participant: P2}
      with:
        events:
          - {event_id: F, event: pool_registration_terminated, participant: P3, occurred_on: 2024-12-31}
          - {event_id: G, event: pool_registration_terminated, participant: P4, occurred_on: 2025-01-01}
          - {event_id: H, event: pool_registration_terminated, participant: P5, occurred_on: 2024-06-02}
          - {event_id: I, event: pool_registration_renewed, participant: P6, occurred_on: 2025-01-02}
      expect:
        [pass, pending, pass, not applicable, not applicable, review, review, review, pass, pending, not applicable]
