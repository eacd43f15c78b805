# yaml-language-server: $schema=../../schemas/table.schema.json
table: rebalancing_payments
means: The TCR payment that the ISO made for one block in one hour.
label: "TCR payment for {asset} block {block}, {interval}"
key: [interval, asset, block]
dated by: interval
columns:
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  asset: {type: text, example: G4}
  block: {type: text, example: "0"}
  rebalancing_paid: {type: number, unit: $, example: "900.00"}
  rebalancing_mwh:
    type: number
    unit: MWh
    minimum: 0
    optional: "yes"
    means: What the block produced while it was eligible.
    blank: it produced what was dispatched
