# yaml-language-server: $schema=../../schemas/table.schema.json
table: final_offers
means: One operating block of a participant's final offer or bid for one hour, and who controlled it.
label: "{asset} {service} block {block}, {interval}"
key: [asset, interval, service, block]
dated by: interval
participant: participant
columns:
  asset: {type: text, example: G1}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  service: {type: code, codes: [energy, dispatch_down, operating_reserve], example: energy}
  block: {type: text, means: The block's number within the offer or bid., example: "0"}
  participant: {type: text, example: NORTH}
  asset_type: {type: code, codes: [generator, load, import, export], example: generator}
  final_mw: {type: number, unit: MW, minimum: 0, means: Its size after every restatement., example: 100}
  offer_price: {type: number, unit: $/MWh, means: The price of the offer or bid., example: "30.00"}
  dispatchable:
    {type: yes/no, optional: "yes", means: Whether an energy or dispatch down block could have been dispatched.}
  accepted: {type: yes/no, optional: "yes", means: Whether the ISO took an offer of operating reserve.}
  restated_at: {type: time, optional: "yes", means: Its last restatement or substitution., blank: there was none}
  offer_control: {type: text, optional: "yes", means: Who was reported to control the block., blank: nobody named}
  control_submitted_at: {type: time, optional: "yes", means: When the ISO was told so., blank: not submitted}
