# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 3(1)
  says: A participant may ask for a waiver, a variance or both, of anything that subsection 2 lists.
  binds: participant
  cites: "2"

- clause: 3(2)
  says: A request must give the grounds that the rule in question sets or, if it sets none, one of (a) to (j).
  binds: participant
  reading: >
    304.9 sets no grounds of its own. We do not hold the other rules, so a request that lists rule_grounds, and none of
    (a) to (j), is a question. Whether a ground is made out is for the ISO, under 4.
  for each: events
  needs: contents
  define:
    listed_ground: >
      includes(contents, "technically_impossible") or includes(contents, "operationally_infeasible")
      or includes(contents, "operationally_unnecessary") or includes(contents, "not_achievable_in_time")
      or includes(contents, "safety_risk") or includes(contents, "legal_conflict")
      or includes(contents, "undue_cost") or includes(contents, "alternate_timeframe")
      or includes(contents, "better_technology") or includes(contents, "testing_new_technology")
  when: event is waiver_requested
  require: listed_ground
  review when: not listed_ground and includes(contents, "rule_grounds")
  finding: The request {matter} holds {contents}.
  otherwise: >
    It needs one of technically_impossible, operationally_infeasible, operationally_unnecessary, not_achievable_in_time,
    safety_risk, legal_conflict, undue_cost, alternate_timeframe, better_technology and testing_new_technology.
  ask: Are those the grounds that the rule in question sets?
  examples:
    - given:
        - {event_id: A, event: waiver_requested, contents: technically_impossible; rule_grounds}
        - {event_id: B, event: waiver_requested, contents: operationally_infeasible}
        - {event_id: C, event: waiver_requested, contents: operationally_unnecessary}
        - {event_id: D, event: waiver_requested, contents: not_achievable_in_time}
        - {event_id: E, event: waiver_requested, contents: safety_risk}
        - {event_id: F, event: waiver_requested, contents: legal_conflict}
        - {event_id: G, event: waiver_requested, contents: undue_cost}
        - {event_id: H, event: waiver_requested, contents: alternate_timeframe}
        - {event_id: I, event: waiver_requested, contents: better_technology}
        - {event_id: J, event: waiver_requested, contents: testing_new_technology}
        - {event_id: K, event: waiver_requested, contents: rule_grounds}
        - {event_id: L, event: waiver_requested, contents: iso_form}
        - {event_id: M, event: waiver_requested}
        - {event_id: N}
      expect: [pass, pass, pass, pass, pass, pass, pass, pass, pass, pass, review, fail, unknown, not applicable]
