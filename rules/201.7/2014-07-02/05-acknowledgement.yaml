# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 5(a)
  says: >
    An automated dispatch must be acknowledged within {alberta_time}, or {interchange_time} for an interchange
    transaction, unless the ISO has been told that the participant cannot do so.
  binds: participant
  cites: 4(1)(a)
  reading: >
    The time runs from when the dispatch was issued. A transaction is an interchange if assets gives the asset's type as
    import or export. A notice under 4(1) lifts the duty if it came by the deadline, until the notice that it is over.
  for each: dispatches
  needs: acknowledged_at
  figures:
    alberta_time: 2 minutes
    interchange_time: 5 minutes
  define:
    is_interchange: assets[asset].asset_type is one of (import, export)
    time_allowed: if is_interchange then interchange_time else alberta_time
    acknowledged: acknowledged_at is not blank
    took: >
      if acknowledged_at is before issued_at then unknown minutes "{dispatch_id} is acknowledged before it is issued"
      else acknowledged_at - issued_at
    answer_by: time_allowed after issued_at
    on_time: acknowledged and (took <= alberta_time or (is_interchange and took <= interchange_time))
    events.link_restored: (count of one in link_restorations) > 0
    events.link_restored_at: latest of one.occurred_at for each one in link_restorations
    link_down: >
      supplied(events) and (any one in events
        where one.event is dispatch_link_notice and one.participant is assets[asset].participant
        and one.occurred_at is no later than answer_by
        and not (one.link_restored and one.link_restored_at is no later than issued_at))
  when: is_dispatch and method is not voice and service is not load_shed and not link_down
  require: on_time
  pending when: not acknowledged and now is no later than answer_by
  due: answer_by
  done: acknowledged
  owes: Acknowledge dispatch {dispatch_id}
  finding:
    - {when: acknowledged, say: "Acknowledged {took} after it was issued at {issued_at}."}
    - {when: not acknowledged, say: "Issued at {issued_at}, and not acknowledged."}
    - {when: known(time_allowed), say: "The limit is {time_allowed}."}
  examples:
    - given:
        - {dispatch_id: D1, asset: G, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:02}
        - {dispatch_id: D2, asset: G, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:02:01}
        - {dispatch_id: D3, asset: G, issued_at: 2024-03-04 14:00, acknowledged_at: ""}
        - {dispatch_id: D4, asset: G, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:00}
        - {dispatch_id: D5, asset: G, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 13:59}
        - {dispatch_id: D6, asset: I, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:05}
        - {dispatch_id: D7, asset: I, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:05:01}
        - {dispatch_id: D8, asset: I, issued_at: 2024-03-04 14:00, acknowledged_at: ""}
        - {dispatch_id: D9, asset: Z, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:02}
        - {dispatch_id: D10, asset: Z, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:03}
        - {dispatch_id: D11, asset: Z, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:06}
        - {dispatch_id: D12, asset: G, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:09, method: voice}
        - {dispatch_id: D13, asset: G, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:09,
           service: load_shed}
        - {dispatch_id: D14, asset: G, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:09, directive: yes}
      with: {assets: [{asset: G}, {asset: I, asset_type: import}]}
      expect: [pass, fail, fail, pass, unknown, pass, fail, fail, pass, unknown, fail, not applicable, not applicable,
        not applicable]
    - name: there is still time
      given:
        - {dispatch_id: D1, asset: I, issued_at: 2024-03-04 14:00, acknowledged_at: ""}
        - {dispatch_id: D2, asset: G, issued_at: 2024-03-04 14:00, acknowledged_at: ""}
        - {dispatch_id: D3, asset: I, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:06}
      now: 2024-03-04 14:05
      with: {assets: [{asset: G}, {asset: I, asset_type: import}]}
      expect: [pending, fail, fail]
    - name: the ISO was told in time (A, D), too late (B), that it was over (C), or not at all (E)
      given:
        - {dispatch_id: D1, asset: A, issued_at: 2024-03-04 14:00, acknowledged_at: ""}
        - {dispatch_id: D2, asset: B, issued_at: 2024-03-04 14:00, acknowledged_at: ""}
        - {dispatch_id: D3, asset: C, issued_at: 2024-03-04 14:00, acknowledged_at: ""}
        - {dispatch_id: D4, asset: D, issued_at: 2024-03-04 14:00, acknowledged_at: ""}
        - {dispatch_id: D5, asset: E, issued_at: 2024-03-04 14:00, acknowledged_at: ""}
      with:
        assets:
          - {asset: A, participant: A}
          - {asset: B, participant: B}
          - {asset: C, participant: C}
          - {asset: D, participant: D}
          - {asset: E, participant: E}
        events:
          - {event_id: V1, matter: A, event: dispatch_link_notice, occurred_at: 2024-03-04 14:02, participant: A}
          - {event_id: V2, matter: B, event: dispatch_link_notice, occurred_at: 2024-03-04 14:02:01, participant: B}
          - {event_id: V3, matter: C, event: dispatch_link_notice, occurred_at: 2024-03-04 13:51, participant: C}
          - {event_id: V4, matter: C, event: dispatch_link_restored, occurred_at: 2024-03-04 14:00}
          - {event_id: V5, matter: D, event: dispatch_link_notice, occurred_at: 2024-03-04 13:51, participant: D}
          - {event_id: V6, matter: D, event: dispatch_link_restored, occurred_at: 2024-03-04 13:55}
          - {event_id: V7, matter: D, event: dispatch_link_restored, occurred_at: 2024-03-04 14:01}
          - {event_id: V8, matter: E, event: dispatch_link_lost, occurred_at: 2024-03-04 13:51, participant: E}
      expect: [not applicable, fail, fail, not applicable, fail]

- clause: 5(b)
  says: A dispatch of load shed service for imports must be acknowledged within the time in its contract.
  binds: participant
  for each: dispatches
  needs: acknowledged_at
  when: is_dispatch and service is load_shed
  require: acknowledged and took <= contract_minutes
  pending when: not acknowledged and now is no later than contract_minutes after issued_at
  due: contract_minutes after issued_at
  done: acknowledged
  owes: Acknowledge dispatch {dispatch_id}
  finding:
    - {when: acknowledged, say: "Acknowledged {took} after it was issued at {issued_at}."}
    - {when: not acknowledged, say: "Issued at {issued_at}, and not acknowledged."}
    - The contract allows {contract_minutes}.
  examples:
    - given:
        - {dispatch_id: D1, asset: G, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:03,
           service: load_shed, contract_minutes: 3}
        - {dispatch_id: D2, asset: G, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:03:01,
           service: load_shed, contract_minutes: 3}
        - {dispatch_id: D3, asset: G, issued_at: 2024-03-04 14:00, acknowledged_at: "", service: load_shed,
           contract_minutes: 3}
        - {dispatch_id: D4, asset: G, issued_at: 2024-03-04 14:00, acknowledged_at: "", service: load_shed,
           contract_minutes: 2.9}
        - {dispatch_id: D5, asset: G, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:01,
           service: load_shed}
        - {dispatch_id: D6, asset: G, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:09}
        - {dispatch_id: D7, asset: G, issued_at: 2024-03-04 14:00, acknowledged_at: 2024-03-04 14:09,
           service: load_shed, contract_minutes: 3, directive: yes}
      now: 2024-03-04 14:03
      expect: [pass, fail, pending, fail, unknown, not applicable, not applicable]

- clause: 5(c)
  says: A voice dispatch must be acknowledged by saying it back to the ISO.
  binds: participant
  for each: dispatches
  when: is_dispatch and method is voice
  require: repeated_back
  finding:
    - {when: repeated_back, say: It was repeated to the ISO.}
    - {when: not repeated_back, say: It was not repeated to the ISO.}
  examples:
    - given:
        - {dispatch_id: D1, method: voice, repeated_back: yes}
        - {dispatch_id: D2, method: voice, repeated_back: no}
        - {dispatch_id: D3, method: voice}
        - {dispatch_id: D4, method: automated}
        - {dispatch_id: D5, method: voice, directive: yes}
      expect: [pass, fail, unknown, not applicable, not applicable]
