# yaml-language-server: $schema=../../schemas/table.schema.json
table: dispatch_down_offers
means: An asset's offer of dispatch down service for one hour, as first submitted.
label: "dispatch down offer of {asset}, {interval}"
key: [asset, interval]
dated by: interval
participant: participant
sent at: submitted_at
columns:
  asset: {type: text, example: G1}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  participant: {type: text, example: NORTH}
  dispatch_down_mw: {type: number, unit: MW, minimum: 0, means: The quantity offered., example: 40}
  price: {type: number, unit: $/MWh, example: "-5.00"}
  flexible: {type: yes/no, means: Whether the offer marks its block as flexible., example: "yes"}
  available_capability_mw: {type: number, unit: MW, minimum: 0, means: The asset's capability that hour., example: 100}
  submitted_at: {type: time, example: 2024-06-03 11:00}
  unable_at:
    type: time
    optional: "yes"
    means: When an acceptable operational reason left the asset unable to meet the offer or a dispatch under it.
  dispatched_mw:
    {type: number, unit: MW, minimum: 0, optional: "yes", means: The most of it that was dispatched in the hour.}
  eligible:
    type: yes/no
    optional: "yes"
    means: Whether, all hour, the offer was valid, the asset had energy in merit, and 204.2 2 did not bar it.
