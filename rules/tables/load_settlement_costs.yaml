# yaml-language-server: $schema=../../schemas/table.schema.json
table: load_settlement_costs
means: The cost of administering load settlement that the ISO recovers in one round of invoices.
label: load settlement costs invoiced on {costs_invoiced_on}
key: [costs_invoiced_on]
dated by: costs_invoiced_on
columns:
  costs_invoiced_on: {type: date, example: 2024-06-03}
  administration_costs: {type: number, unit: $, minimum: 0, example: "100.00"}
  aggregate_load_mwh: {type: number, unit: MWh, minimum: 0, means: The annual load of all agents., example: 300}
