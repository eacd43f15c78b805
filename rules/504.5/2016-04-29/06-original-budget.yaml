# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "6"
  says: The latest estimate for the service proposal is the project's original budget.
  cites: "5"
  for each: events
  needs: amount
  define:
    service_estimates: every one in later_events where one.event is service_estimate_provided
    superseded: any one in service_estimates where one.occurred_on is after occurred_on
    original_budget: >
      if any one in service_estimates where one.amount != amount
      then unknown $ "another estimate of the same day has a different amount"
      else amount
  gives:
    original_budget: {when: event is service_estimate_provided and covered and not superseded, heading: Original budget}
  examples:
    - name: the latest of its kind counts, and a tie cannot be told
      given:
        - {event_id: A1, matter: A, event: service_estimate_provided, occurred_on: 2024-06-01, amount: 900}
        - {event_id: A2, matter: A, event: service_estimate_provided, amount: 1000}
        - {event_id: A3, matter: A, event: needs_estimate_provided, occurred_on: 2024-06-04, amount: 1100}
        - {event_id: B1, matter: B, event: service_estimate_provided, amount: 5}
        - {event_id: B2, matter: B, event: service_estimate_provided, amount: 6}
        - {event_id: C1, matter: C, event: service_estimate_provided, amount: 7}
        - {event_id: C2, matter: C, event: project_awarded_by_competition}
      gives:
        - {event_id: A1, original_budget: none}
        - {event_id: A2, original_budget: 1000}
        - {event_id: A3, original_budget: none}
        - {event_id: B1, original_budget: unknown}
        - {event_id: C1, original_budget: none}
