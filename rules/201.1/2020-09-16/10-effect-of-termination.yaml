# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 10(1)
  says: Liability for what a pool participant did outlasts its registration.
  binds: participant

- clause: 10(2)
  says: >
    After a termination, the ISO must release the security within {time_to_release} of the last obligation being met, so
    far as no exposure remains.
  binds: ISO
  reading: >
    We apply this to a termination that the participant asked for too. The days are calendar days, and the release is
    never due before the termination itself. Until the records show the last obligation met, it is a question. So is
    a matter with terminations on different days, since a release may belong to either.
  for each: events
  figures:
    time_to_release: 30 days
  define:
    terminated: event is one of (pool_registration_revoked, pool_registration_terminated)
    settlements: every one in affair where one.event is pool_obligations_settled
    settled: any one in settlements
    settled_on: latest of one.occurred_on for each one in settlements
    releases: every one in affair where one.event is pool_security_released
    released: any one in releases
    released_on: latest of one.occurred_on for each one in releases
    release_due: max(time_to_release after settled_on, occurred_on)
    ended_twice: any one in affair where one.terminated and one.occurred_on is not occurred_on
  when: terminated
  require: released and released_on is no later than release_due
  review when: not settled or (released and ended_twice)
  pending when: not released and date(now) is no later than release_due
  due: release_due
  done: >
    if released and ended_twice
    then unknown "{matter} has more than one termination" else released
  owes: Release the financial security of {participant}
  finding:
    - The registration of {participant} ended on {occurred_on}.
    - when: settled
      say: Its last obligation was met on {settled_on}, so its security was due back by {release_due}.
    - {when: released, say: "The ISO released the security on {released_on}."}
    - {when: ended_twice, say: The matter has another termination. Give each a matter of its own.}
    - {when: not released, say: The ISO has not released the security.}
  ask: Have its last obligations been met, and on what day? Is any release the one for this termination?
  examples:
    - now: 2024-07-04 23:59
      given:
        - {event_id: A1, matter: A, event: pool_registration_terminated}
        - {event_id: A2, matter: B, event: pool_registration_terminated}
        - {event_id: A3, matter: C, event: pool_registration_terminated}
        - {event_id: A4, matter: D, event: pool_registration_terminated}
        - {event_id: A5, matter: E, event: pool_registration_terminated}
        - {event_id: A6, matter: F, event: pool_registration_terminated}
        - {event_id: A7, matter: G, event: pool_registration_terminated}
        - {event_id: B, matter: H, event: pool_registration_revoked}
        - {event_id: C, matter: A, event: pool_registration_suspended}
      with:
        events:
          - {event_id: D1, matter: A, event: pool_obligations_settled}
          - {event_id: D2, matter: B, event: pool_obligations_settled}
          - {event_id: D3, matter: C, event: pool_obligations_settled}
          - {event_id: E1, matter: D, event: pool_obligations_settled, occurred_on: 2024-06-04}
          - {event_id: E2, matter: F, event: pool_obligations_settled, occurred_on: 2024-06-04}
          - {event_id: F, matter: E, event: pool_obligations_settled, occurred_on: 2024-06-05}
          - {event_id: G1, matter: A, event: pool_obligations_settled, occurred_on: 2024-04-01}
          - {event_id: G2, matter: H, event: pool_obligations_settled, occurred_on: 2024-04-01}
          - {event_id: H, matter: A, event: pool_security_released, occurred_on: 2024-07-03}
          - {event_id: I1, matter: B, event: pool_security_released, occurred_on: 2024-06-10}
          - {event_id: I2, matter: B, event: pool_security_released, occurred_on: 2024-07-04}
          - {event_id: J, matter: F, event: pool_security_released, occurred_on: 2024-07-05}
          - {event_id: K, matter: H, event: pool_security_released, occurred_on: 2024-06-02}
      expect: [pass, fail, fail, pending, pending, fail, review, pass, not applicable]
    - name: The release after one termination does not answer a later one
      given: {event_id: A, event: pool_registration_terminated, occurred_on: 2024-06-03}
      with:
        events:
          - {event_id: B, event: pool_registration_terminated, occurred_on: 2023-05-01}
          - {event_id: C, event: pool_obligations_settled, occurred_on: 2023-05-01}
          - {event_id: D, event: pool_security_released, occurred_on: 2023-05-10}
      expect: review
