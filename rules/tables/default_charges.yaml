# yaml-language-server: $schema=../../schemas/table.schema.json
table: default_charges
means: One month's unpaid obligation of one participant, which the ISO spreads over the pool.
label: "default of {defaulter}, month of {unpaid_month}"
key: [defaulter, unpaid_month]
dated by: unpaid_month
columns:
  defaulter: {type: text, means: The participant that did not pay., example: WEST}
  unpaid_month: {type: date, means: The first day of the settlement period., example: 2024-04-01}
  obligation_due_on: {type: date, example: 2024-05-29}
  unpaid_obligation:
    type: number
    unit: $
    minimum: 0
    means: What was still unpaid when the tenth business day after that closed, before any security.
    example: "150.00"
  security_realized: {type: number, unit: $, minimum: 0, means: What its security raised. 0 if none., example: "50.00"}
  market_exchanged_mwh:
    {type: number, unit: MWh, minimum: 0, means: What all participants exchanged in the month., example: 300}
  security_realized_at: {type: time, optional: "yes"}
  charge_calculated_at: {type: time, optional: "yes", means: When the ISO calculated and allocated the charge.}
  next_statement_on: {type: date, optional: "yes", means: The date of the first pool statement after that.}
  charges_collected: {type: number, unit: $, minimum: 0, optional: "yes", means: What all participants paid of it.}
  charges_applied: {type: number, unit: $, minimum: 0, optional: "yes", means: What the ISO put towards the debt.}
  recovered_from_defaulter: {type: number, unit: $, minimum: 0, optional: "yes", means: All later recoveries.}
  next_final_statement_on:
    {type: date, optional: "yes", means: The date of the first final pool statement after the latest recovery.}
