# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "5"
  says: At the close of trading, the ISO must accept in-merit offers until its forecast need of each service is met.
  binds: ISO
  reading: We ask only of an offer that was not taken in full while the ISO was left short. We do not rank offers.
  for each: reserve_offers
  needs: unmet_mw
  when: unmet_mw is not blank and unmet_mw > 0 MW and accepted_mw < final_mw
  finding: The ISO took {accepted_mw} of this offer's {final_mw}, and closed {unmet_mw} short of its need.
  ask: Was the rest of the offer valid and in merit?
  examples:
    - given:
        - {offer_id: R1, unmet_mw: 0.1, accepted_mw: 19.9}
        - {offer_id: R2, unmet_mw: 10, accepted_mw: 20}
        - {offer_id: R3, unmet_mw: 0}
        - {offer_id: R4}
      expect: [review, not applicable, not applicable, not applicable]
