# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 3(1)
  says: A quantity may be raised only more than {raise_lead} before the hour.
  binds: participant
  reading: >
    The most recent quantity is what the last restatement or substitution left, or else the contracted one. Without
    reserve_substitutions, we take it that there were none.
  for each: reserve_restatements
  figures:
    raise_lead: 30 minutes
  define:
    contract: reserve_contracts[asset, service, market, interval]
    previous: >
      latest one in reserve_restatements by restated_at with same (asset, service, market, interval)
      where one.restated_at is before restated_at
    reliefs_since: >
      every one in reserve_substitutions with same (asset, service, market, interval)
      where one.substituted_at is before restated_at
      and (not (previous exists) or one.substituted_at is after previous.restated_at)
    previous_mw: >
      if supplied(reserve_substitutions) and (any one in reliefs_since)
      then (lowest of one.remaining_mw for each one in reliefs_since)
      else if previous exists then previous.restated_mw else contract.contracted_mw
    raises_close_at: raise_lead before interval
  when: restated_mw > previous_mw
  require: restated_at is before raises_close_at
  due: raises_close_at
  done: filled(restated_at)
  owes: Restate the {service} reserve of {asset}
  finding:
    - Restated to {restated_mw} at {restated_at}.
    - {when: known(previous_mw), say: "It stood at {previous_mw}."}
    - A rise had to come before {raises_close_at}, {raise_lead} ahead of the hour.
  examples:
    - given:
        - {restated_at: 2024-06-04 13:29:59, restated_mw: 20.1}
        - {restated_at: 2024-06-04 13:30, restated_mw: 21}
        - {restated_at: [2024-06-04 13:40, 2024-06-04 13:45], restated_mw: 10}
        - {restated_at: 2024-06-04 13:50, restated_mw: 15}
        - {restated_at: 2024-06-04 13:55, asset: G2}
        - {restated_at: 2024-06-04 13:55, service: regulating}
        - {restated_at: 2024-06-04 13:55, market: standby}
        - {restated_at: 2024-06-04 13:55, interval: 2024-06-04 13:00}
      with: {reserve_contracts: {asset: G1}}
      expect: [pass, fail, not applicable, not applicable, fail, unknown, unknown, unknown, unknown]
    - name: a substitution at 12:00 left 10 MW of the 20
      given:
        - {asset: G1, restated_at: [2024-06-04 13:40, 2024-06-04 13:50], restated_mw: 15}
        - {asset: G2, restated_at: [2024-06-04 12:00, 2024-06-04 13:40], restated_mw: 15}
        - {asset: G3, restated_at: [2024-06-04 11:00, 2024-06-04 13:40], restated_mw: 15}
        - {asset: G4, restated_at: 2024-06-04 13:40, restated_mw: 15}
      with:
        reserve_contracts: {asset: [G1, G2, G3, G4]}
        reserve_substitutions:
          - {asset: [G1, G2, G3], substitute: H1}
          - {asset: G1, substitute: H2, substituted_at: 2024-06-04 11:00, remaining_mw: 15}
          - {asset: G4, service: regulating}
          - {asset: G4, market: standby}
          - {asset: G4, interval: 2024-06-04 15:00}
      expect: [fail, not applicable, not applicable, not applicable, not applicable, fail, not applicable]

- clause: 3(2)
  says: Spinning or supplemental reserve may be lowered until a directive to provide it arrives.
  binds: participant
  see: 3(4)
  reading: >
    We take a later cut to be barred. But 3(4) demands a restatement from an asset that cannot deliver, so a person
    decides if the contract shows that it could not by then.
  for each: reserve_restatements
  define:
    lowered: restated_mw < previous_mw
    before_directive: contract.directed_at is blank or restated_at is before contract.directed_at
  when: lowered and service is one of (spinning, supplemental_load, supplemental_generation)
  require: before_directive
  review when: >
    not before_directive and contract.unable_at is not blank and contract.unable_at is no later than restated_at
  finding:
    - Lowered from {previous_mw} to {restated_mw} at {restated_at}.
    - {when: contract.directed_at is not blank, say: "The directive arrived at {contract.directed_at}."}
    - {when: contract.directed_at is blank, say: There was no directive.}
  ask: Did 3(4) require this restatement, although the directive had arrived?
  examples:
    - given:
        - {asset: G1, restated_at: 2024-06-04 14:19:59, restated_mw: 19.9}
        - {asset: G1, restated_at: [2024-06-04 14:20, 2024-06-04 14:21]}
        - {asset: G1, restated_at: 2024-06-04 14:20, service: [supplemental_load, supplemental_generation, regulating]}
        - {asset: [G2, G3, G4], restated_at: 2024-06-04 14:30}
        - {asset: G5, restated_at: 2024-06-04 14:10}
      with:
        reserve_contracts:
          - {asset: G1, service: [spinning, supplemental_load, supplemental_generation, regulating]}
          - {asset: G2, directed_at: ""}
          - {asset: G3, unable_at: 2024-06-04 14:30}
          - {asset: G4, unable_at: 2024-06-04 14:31}
          - {asset: G5, unable_at: 2024-06-04 14:00}
      expect: [pass, fail, not applicable, fail, fail, not applicable, pass, review, fail, pass]

- clause: 3(3)
  says: Regulating reserve may be lowered at any time.
  binds: participant

- clause: 3(4)
  says: >
    A participant must restate when its asset can no longer deliver the quantity (a), or it cannot meet the technical
    requirements of the service (b).
  binds: participant
  cites: [Section 205.4, Section 205.5, Section 205.6]
  reading: >
    We do not hold the technical requirements, so unable_at stands for both grounds. The duty is met by a lower quantity
    that is restated at or after that time, and before the hour ends. Whether it came soon enough is asked apart. If
    other assets took over some of the reserve, a person decides unless it was restated below what was left.
  for each: reserve_contracts
  needs: unable_at
  define:
    hour_ends_at: 1 hour after interval
    new_quantities: every one in reserve_restatements with same (asset, service, market, interval)
    last_before_trouble: latest one in new_quantities by restated_at where one.restated_at is before unable_at
    standing_mw: if last_before_trouble exists then last_before_trouble.restated_mw else contracted_mw
    reliefs: every one in reserve_substitutions with same (asset, service, market, interval)
    relieved: supplied(reserve_substitutions) and (any one in reliefs)
    kept_mw: if relieved then min(standing_mw, (lowest of one.remaining_mw for each one in reliefs)) else standing_mw
    answers: >
      every one in new_quantities where one.restated_at is no earlier than unable_at and one.restated_mw < kept_mw
    answered: any one in answers
    answered_at: earliest of one.restated_at for each one in answers
    answered_in_hour: any one in answers where one.restated_at is before hour_ends_at
  when: unable_at is not blank and unable_at is before hour_ends_at and standing_mw > 0 MW
  require: answered_in_hour
  pending when: now is before hour_ends_at
  review when: relieved and not answered_in_hour
  due: hour_ends_at
  done: answered
  owes: Restate the {service} reserve of {asset}
  finding:
    - From {unable_at}, {asset} could not provide its {standing_mw} of {service} reserve.
    - {when: relieved, say: "Substitution left it with {kept_mw}."}
    - {when: answered, say: "It restated lower at {answered_at}; the hour ran until {hour_ends_at}."}
    - {when: not answered, say: No lower restatement followed.}
  ask: Could the asset provide all that the substitution left with it?
  examples:
    - given:
        - {asset: [G1, G2, G3, G4, G5], unable_at: 2024-06-04 13:00}
        - {asset: G6, unable_at: 2024-06-04 15:00}
        - {asset: G7}
        - {asset: G8, unable_at: 2024-06-04 13:00}
      with:
        reserve_restatements:
          - {asset: G1}
          - {asset: G8, restated_at: 2024-06-04 12:00}
          - {asset: G8, restated_at: 2024-06-04 12:30, restated_mw: 0}
          - {asset: G2, restated_at: 2024-06-04 12:59}
          - {asset: G3, restated_at: 2024-06-04 15:00}
          - {asset: G4, restated_mw: 20}
          - {asset: G5, service: regulating}
          - {asset: G5, market: standby}
          - {asset: G5, interval: 2024-06-04 15:00}
      now: 2024-06-04 15:00
      expect: [pass, fail, fail, fail, fail, not applicable, not applicable, not applicable]
    - name: a substitution left 10 MW of the 20
      given: {asset: [G1, G2, G3, G4], unable_at: 2024-06-04 11:00}
      with:
        reserve_restatements: [{asset: G1, restated_mw: 9.9}, {asset: G2}]
        reserve_substitutions:
          - {asset: [G1, G2, G3], substitute: H1}
          - {asset: G2, substitute: H2, substituted_at: 2024-06-04 11:30, remaining_mw: 15}
          - {asset: G4, service: regulating}
          - {asset: G4, market: standby}
          - {asset: G4, interval: 2024-06-04 15:00}
      expect: [pass, review, review, fail]
    - name: the hour is not over
      given: {unable_at: 2024-06-04 13:00, contracted_mw: 0.1}
      with: {reserve_restatements: []}
      now: 2024-06-04 14:59:59
      expect: pending

- clause: 3(4)
  part: promptness
  says: That restatement must show the asset's true state, and come as soon as is reasonably practicable.
  binds: participant
  for each: reserve_contracts
  needs: [unable_at, reserve_restatements]
  when: unable_at is not blank and answered_in_hour
  finding: The restatement came {answered_at - unable_at} after {asset} became unable to provide the reserve.
  ask: Did it show what the asset could really do, and come as soon as it reasonably could?
  examples:
    - given: [{asset: [G1, G2], unable_at: 2024-06-04 12:50}, {asset: G3}]
      with: {reserve_restatements: {asset: [G1, G3]}}
      expect: [review, not applicable, not applicable]

- clause: 3(5)
  says: A restatement must be to zero, or to {smallest_restatement} or more.
  binds: participant
  reading: We apply this to each service and market of an asset.
  for each: reserve_restatements
  figures:
    smallest_restatement: 5 MW
  require: restated_mw = 0 MW or restated_mw >= smallest_restatement
  finding: Restated to {restated_mw}; it must be zero, or at least {smallest_restatement}.
  examples:
    - given:
        - {asset: G1, restated_mw: 0}
        - {asset: G2, restated_mw: 0.1}
        - {asset: G3, restated_mw: 4.9}
        - {asset: G4, restated_mw: 5}
      expect: [pass, fail, fail, pass]

- clause: 3(6)
  says: The ISO need not dispatch what a restatement adds to the original offer.
  binds: ISO
  notwithstanding: 3(1)
  cites: 205.2 2
