# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 7(1)
  says: Validation is the ISO's job, and paragraphs (2) to (6) govern it.
  reading: >
    The term sheet's list of criteria is open. It names the participant's status, which is 7(4)(a), and we keep the
    other two grounds of 7(4) among those that it leaves unnamed.
  see: [7(2), 7(3), 7(4), 7(6)]

- clause: 7(3)
  says: The ISO also validates a tag for ramping capability, for connectivity, and on criteria that are not named.
  reading: >
    The records do not show these, so we ask only where a tag that was on time was rejected with no ground under 7(4)
    or 7(6).
  without: [figures]
  when: iso_status is rejected and on_time and not must_be_rejected and not misses_criterion
  finding: The tag was on time, and neither 7(4) nor 7(6) shows a ground for rejecting it.
  ask: Did ramping capability, connectivity or some other criterion justify the rejection?
  examples:
    - given:
        - {tag_id: T1, iso_status: rejected}
        - {tag_id: T2, iso_status: accepted}
        - {tag_id: T3, iso_status: rejected, reserves_carried: no}
        - {tag_id: T4, iso_status: rejected, submitted_at: 2024-06-03 13:41}
        - {tag_id: T5, iso_status: rejected, asset: A2}
      with: {participants: {}, interchange_offers: {asset: A2, price: 20}}
      expect: [review, not applicable, not applicable, not applicable, not applicable]

- clause: 7(6)
  says: The ISO must not take a tag that leaves the ISO off its path (b), or has the wrong price (d) or volume (e).
  binds: ISO
  reading: >
    The ISO took a tag if it accepted it or scheduled any of it. Until the ISO rejects such a tag, it still counts in
    subsection 11. Otherwise no two prices could differ there, and the ranking by price would have nothing to rank.
  for each: etags
  define:
    misses_criterion: off_path or off_price or off_volume
  when: iso_status is accepted or scheduled
  require: not misses_criterion
  finding:
    - {when: not misses_criterion, say: "The tag's path, price and volume are in order."}
    - {when: off_path, say: "The {direction} runs from {source_ba} to {sink_ba} (b)."}
    - {when: off_price, say: "It is priced at {offer.price}, where it must be {offer.fixed_price} (d)."}
    - {when: off_volume, say: "The tags of {asset} add up to {offer.tagged_mw}, against an offer of {offer.mw} (e)."}
  examples:
    - name: the path and the price
      given:
        - {tag_id: T1, asset: A1, iso_status: accepted}
        - {tag_id: T2, asset: A2, iso_status: accepted}
        - {tag_id: T3, asset: A3, scheduled_mw: 0.1, sink_ba: SPC}
        - {tag_id: T4, asset: A3, scheduled_mw: 0, sink_ba: SPC}
        - {tag_id: T5, asset: A3, iso_status: accepted}
        - {tag_id: T6, asset: A4, iso_status: accepted, product: ancillary}
        - {tag_id: T7, asset: A5, iso_status: accepted}
      with:
        restatements: []
        interchange_offers:
          - {asset: A1}
          - {asset: A2, price: 0.01}
          - {asset: A4, price: 12, product: ancillary}
          - {asset: A5, price: -0.01}
      expect: [pass, fail, fail, not applicable, pass, pass, fail]
    - name: the volume is the offer's, or that of a lower restatement
      given:
        - {tag_id: T1, asset: A1, iso_status: accepted, mw: 99.9}
        - {tag_id: T2, asset: A2, iso_status: accepted, mw: 70}
        - {tag_id: T3, asset: A3, iso_status: accepted, mw: 100.1}
        - {tag_id: T4, asset: A4, iso_status: accepted, mw: 69.9}
        - {tag_id: T5, asset: A5, iso_status: accepted, mw: 70.1}
        - {tag_id: T6, asset: A6, iso_status: accepted, mw: 100}
        - {tag_id: T7, asset: A1, iso_status: accepted, product: payback}
      with:
        interchange_offers: {asset: [A1, A2, A3, A4, A5, A6]}
        restatements:
          - {restatement_id: S2, asset: A2, mw: 70}
          - {restatement_id: S3, asset: A3, mw: 100.1}
          - {restatement_id: S4, asset: A4, mw: 70}
          - {restatement_id: S5, asset: A5, mw: 70}
          - {restatement_id: S6, asset: A6, mw: 70}
      expect: [fail, pass, fail, fail, fail, pass, pass]

- clause: 7(6)(a)
  says: A transaction must be connected from end to end.
  binds: participant
  reading: >
    The records can show this only for a wheel-through, which needs a leg the other way for the same amount. That leg
    may just be missing from the records, so a miss is for a person to judge.
  for each: etags
  when: product is wheel_through
  require: >
    any leg in etags with same (tag_id, interval, product, mw) where leg.direction is not direction
  if missed: review
  finding: This leg is an {direction} of {mw}, and needs an equal one the other way.
  ask: The records hold no such leg. Was the transaction connected?
  examples:
    - given:
        - {tag_id: W1, path: BC, product: wheel_through}
        - {tag_id: W1, path: SK, product: wheel_through, direction: export}
        - {tag_id: W2, path: BC, product: wheel_through}
        - {tag_id: W2, path: SK, product: wheel_through, direction: export, mw: 99.9}
        - {tag_id: W3, path: BC, product: wheel_through}
        - {tag_id: T1}
      expect: [pass, pass, review, review, review, not applicable]

- clause: 7(6)(b)
  says: The ISO must appear on the tag's physical path.
  binds: participant
  reading: >
    The records hold only the two ends, so an import must end in Alberta and an export must start there. A wheel-through
    does neither, and is not tested.
  for each: etags
  define:
    starts_here: >
      if source_ba is "AESO" then yes
      else if balancing_authorities[source_ba] exists then no
      else unknown "the code in source_ba is not in balancing_authorities"
    off_path: product is not wheel_through and not (if direction is import then sinks_here else starts_here)
  when: product is not wheel_through
  require: not off_path
  finding: The {direction} runs from {source_ba} to {sink_ba}.
  otherwise: The tag does not pass validation.
  examples:
    - given:
        - {tag_id: T1}
        - {tag_id: T2, source_ba: AESO, sink_ba: BCHA}
        - {tag_id: T3, direction: export, source_ba: AESO, sink_ba: BCHA}
        - {tag_id: T4, direction: export}
        - {tag_id: T5, direction: export, source_ba: AES0}
        - {tag_id: T6, product: wheel_through, sink_ba: SPC}
      expect: [pass, fail, pass, fail, unknown, not applicable]

- clause: 7(6)(c)
  says: The level dispatched must agree with the tag.
  binds: ISO
  reading: A schedule is a dispatch (8(4)), so it cannot be above the tag. Whether it may be below is tested by 11(4).
  for each: etags
  needs: scheduled_mw
  when: scheduled
  require: scheduled_mw - mw < rounding_allowance
  finding: The ISO scheduled {scheduled_mw} on a tag for {mw}.
  examples:
    - given:
        - {tag_id: T1, scheduled_mw: 100.9}
        - {tag_id: T2, scheduled_mw: 101}
        - {tag_id: T3, scheduled_mw: 0.1}
        - {tag_id: T4, scheduled_mw: 0}
      expect: [pass, fail, pass, not applicable]

- clause: 7(6)(d)
  says: The tag's offer or bid must be at the price that 5(5) fixes.
  reading: Offers are made by tag, so a tag with no offer in the records stands at the fixed price.
  see: 5(5)
  for each: etags
  define:
    off_price: product is not ancillary and offer exists and offer.price != offer.fixed_price

- clause: 7(6)(e)
  says: The volume tagged must agree with the volume in the merit order.
  reading: The test is that of 6(3), on the total of the asset's energy tags.
  see: 6(3)
  for each: etags
  define:
    interchange_offers.volume_agrees: >
      tagged_mw <= mw and (tagged_mw = mw or (last_restatement exists and tagged_mw = last_restatement.mw))
    off_volume: is_live_energy and offered and not offer.volume_agrees
