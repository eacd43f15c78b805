# yaml-language-server: $schema=../../schemas/table.schema.json
table: security_demands
means: A demand for additional or replacement security, and what was delivered.
label: demand {demand_id}
key: [demand_id]
dated by: issued_on
participant: participant
columns:
  demand_id: {type: text, exact: "yes", example: D1}
  participant: {type: text, example: NORTH}
  issued_on: {type: date, example: 2024-02-15}
  amount: {type: number, unit: $, minimum: 0, example: 1000}
  delivered_at: {type: time, blank: not delivered, example: 2024-02-16 09:00}
  delivered_amount: {type: number, unit: $, minimum: 0, blank: not delivered, example: 1000}
  extended_to: {type: date, means: A later deadline that the ISO allowed., blank: not extended}
  ground:
    type: code
    codes: [reassessment, guarantor_reduced, adverse_change]
    optional: "yes"
    means: Chooses among 103.3 7(4), 6(9) and 8(5).
    blank: reassessment
