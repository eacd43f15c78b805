# yaml-language-server: $schema=../../schemas/table.schema.json
table: long_lead_time_costs
means: What the ISO owes for energy directed from long lead time assets in one hour.
label: "long lead time costs, {interval}"
key: [interval]
dated by: interval
columns:
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  incremental_costs: {type: number, unit: $, minimum: 0, means: Incremental generation costs., example: "150.00"}
  energy_receipts: {type: number, unit: $, minimum: 0, means: The revenue to set against them., example: "50.00"}
  market_consumption_mwh: {type: number, unit: MWh, minimum: 0, means: What the whole pool consumed., example: 300}
