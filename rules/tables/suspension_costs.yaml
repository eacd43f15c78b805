# yaml-language-server: $schema=../../schemas/table.schema.json
table: suspension_costs
means: The costs and revenue of a pool asset that operated while the markets were suspended.
label: "{asset} in the suspension from {suspended_at}"
key: [suspended_at, asset]
dated by: suspended_at
participant: participant
columns:
  suspended_at: {type: time, whole minutes: "yes", means: The suspension's first minute., example: 2024-06-03 14:20}
  asset: {type: text, example: G1}
  participant: {type: text, example: NORTH}
  energy_revenue: {type: number, unit: $, means: Its energy receipts for the suspension., example: "600.00"}
  sts_charges:
    type: number
    unit: $
    means: "Variable Rate STS charges, with losses. A net credit is negative."
    example: "30.00"
  variable_om_costs: {type: number, unit: $, minimum: 0, means: Variable operating and maintenance., example: "170.00"}
  fuel_costs: {type: number, unit: $, minimum: 0, example: "800.00"}
  other_costs: {type: number, unit: $, minimum: 0, optional: "yes", blank: none}
  other_costs_approved: {type: yes/no, optional: "yes", means: Whether the ISO approved other_costs.}
  start_up_costs: {type: number, unit: $, minimum: 0, optional: "yes", blank: none}
  start_directed: {type: yes/no, optional: "yes", means: Whether a directive started it during the suspension.}
  stopped_by:
    type: code
    codes: [directive, dispatch_on_resumption, neither]
    optional: "yes"
    means: What then stopped it. dispatch_on_resumption is a dispatch off when the suspension ended.
  recovery_paid: {type: number, unit: $, minimum: 0, optional: "yes", means: The ISO's top-up., blank: not paid yet}
