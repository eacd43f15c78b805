# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 3(1)
  says: A quantity may be restated freely until {quantity_lead} before the hour.
  binds: participant
  see: 3(2)
  reading: >
    From then until the hour ends, we take 3(2) to be the only ground for a restatement. We lack the definition of
    acceptable operational reason, so a person decides.
  for each: dispatch_down_restatements
  figures:
    quantity_lead: 2 hours
  define:
    quantities_close_at: quantity_lead before interval
    restated_early: restated_at is before quantities_close_at
    within_hour: restated_at is before 1 hour after interval
  when: dispatch_down_mw is not blank
  require: restated_early
  review when: not restated_early and within_hour
  due: quantities_close_at
  done: filled(restated_at)
  owes: Restate the dispatch down quantity of {asset}
  finding:
    - Restated to {dispatch_down_mw} at {restated_at}; free restatement closed at {quantities_close_at}.
    - {when: not within_hour, say: The hour was already over.}
    - {when: reason is not blank, say: "The reason given: {reason}."}
  ask: Did an acceptable operational reason keep the asset from meeting its offer or dispatch?
  examples:
    - given:
        - {restated_at: [2024-06-03 11:59:59, 2024-06-03 12:00, 2024-06-03 14:59:59, 2024-06-03 15:00]}
        - {restated_at: 2024-06-03 13:00, dispatch_down_mw: ""}
      expect: [pass, review, review, fail, not applicable]

- clause: 3(2)
  says: >
    From {quantity_lead} before the hour until it ends, a participant must restate if an acceptable operational reason
    keeps its asset from meeting the offer or a dispatch.
  binds: participant
  reading: >
    The duty is met by a quantity below the one that then stood, restated at or after unable_at and before the hour
    ends. Whether it came soon enough is asked apart.
  for each: dispatch_down_offers
  needs: unable_at
  define:
    hour_ends_at: 1 hour after interval
    new_quantities: >
      every one in dispatch_down_restatements with same (asset, interval) where one.dispatch_down_mw is not blank
    last_before_trouble: latest one in new_quantities by restated_at where one.restated_at is before unable_at
    standing_mw: if last_before_trouble exists then last_before_trouble.dispatch_down_mw else dispatch_down_mw
    answers: >
      every one in new_quantities
      where one.restated_at is no earlier than unable_at and one.dispatch_down_mw < standing_mw
    answered_at: earliest of one.restated_at for each one in answers
    answered: any one in answers
    answered_in_hour: any one in answers where one.within_hour
  when: unable_at is not blank and unable_at is before hour_ends_at and standing_mw > 0 MW
  require: answered_in_hour
  pending when: now is before hour_ends_at
  due: hour_ends_at
  done: answered
  owes: Restate the dispatch down quantity of {asset}
  finding:
    - From {unable_at}, {asset} could not provide its {standing_mw}.
    - {when: answered, say: "It restated lower at {answered_at}; the hour ran until {hour_ends_at}."}
    - {when: not answered, say: No lower restatement followed.}
  examples:
    - given:
        - {asset: [G1, G2, G3, G4, G5, G6, G7], unable_at: 2024-06-03 13:00}
        - {asset: G8, unable_at: 2024-06-03 15:00}
        - {asset: G9}
        - {asset: H1, unable_at: 2024-06-03 13:00, dispatch_down_mw: 0}
      with:
        dispatch_down_restatements:
          - {asset: G1, restated_at: 2024-06-03 13:00, dispatch_down_mw: 39.9}
          - {asset: G2, restated_at: 2024-06-03 12:59}
          - {asset: G3, restated_at: 2024-06-03 15:00}
          - {asset: G4, restated_at: 2024-06-03 13:10, dispatch_down_mw: 40}
          - {asset: G5, restated_at: 2024-06-03 13:10, dispatch_down_mw: ""}
          - {asset: G6, restated_at: 2024-06-03 13:10, interval: 2024-06-03 15:00}
          - {asset: G7, restated_at: 2024-06-03 11:10, dispatch_down_mw: 50}
          - {asset: G7, restated_at: [2024-06-03 11:20, 2024-06-03 13:10], dispatch_down_mw: 20}
      now: 2024-06-03 15:00
      expect: [pass, fail, fail, fail, fail, fail, fail, not applicable, not applicable, not applicable]
    - name: the hour is not over
      given: {unable_at: 2024-06-03 13:00, dispatch_down_mw: 0.1}
      with: {dispatch_down_restatements: []}
      now: 2024-06-03 14:59:59
      expect: pending

- clause: 3(2)
  part: promptness
  says: That restatement must come as soon as is reasonably practicable.
  binds: participant
  for each: dispatch_down_offers
  needs: [unable_at, dispatch_down_restatements]
  define:
    duty_from: max(unable_at, quantity_lead before interval)
  when: unable_at is not blank and answered_in_hour and answered_at is after duty_from
  finding: "{asset} could not comply from {unable_at}. It restated {answered_at - duty_from} after the duty began."
  ask: Could it reasonably have come sooner?
  examples:
    - given:
        - {asset: [G1, G2, G3], unable_at: 2024-06-03 13:00}
        - {asset: G4}
        - {asset: [G5, G6], unable_at: 2024-06-03 09:00}
      with:
        dispatch_down_restatements:
          - {asset: [G1, G4], restated_at: 2024-06-03 13:01}
          - {asset: G2, restated_at: [2024-06-03 13:00, 2024-06-03 13:30]}
          - {asset: G3, restated_at: 2024-06-03 15:00}
          - {asset: G5, restated_at: 2024-06-03 12:00}
          - {asset: G6, restated_at: 2024-06-03 12:00:01}
      expect: [review, not applicable, not applicable, not applicable, not applicable, review]

- clause: 3(3)
  says: A restatement under 3(2) must come with its reasons.
  binds: participant
  cites: 3(2)
  for each: dispatch_down_restatements
  when: dispatch_down_mw is not blank and not restated_early
  require: reason is not blank
  finding:
    - The quantity was restated at {restated_at}, no more than {quantity_lead} ahead of the hour.
    - {when: reason is blank, say: No reason was given.}
    - {when: reason is not blank, say: "The reason given: {reason}."}
  examples:
    - given:
        - {restated_at: 2024-06-03 13:00}
        - {restated_at: [2024-06-03 12:00, 2024-06-03 11:59], reason: ""}
        - {restated_at: 2024-06-03 13:10, dispatch_down_mw: "", reason: ""}
      expect: [pass, fail, not applicable, not applicable]
