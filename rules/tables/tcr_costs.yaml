# yaml-language-server: $schema=../../schemas/table.schema.json
table: tcr_costs
means: The market's cost of transmission constraint rebalancing (TCR) in an hour, as the ISO posts it.
label: TCR cost, {interval}
key: [interval]
dated by: interval
columns:
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  total_cost: {type: number, unit: $, example: 2000}
  total_mwh: {type: number, unit: MWh, minimum: 0, means: Metered energy of all DTS and FTS customers., example: 8000}
  posted_rate: {type: number, unit: $/MWh, optional: "yes", example: 0.25}
  volumes: {type: code, codes: [initial, interim, final], optional: "yes", means: The settlement volumes in it.}
