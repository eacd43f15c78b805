# yaml-language-server: $schema=../../schemas/table.schema.json
table: payments_received
means: A payment that the ISO received towards one invoice in amounts_due.
label: "payment {payment_id}"
key: [payment_id]
dated by: paid_on
participant: amounts_due[invoice_id].participant
columns:
  payment_id: {type: text, exact: "yes", example: P1}
  invoice_id: {type: text, example: I1}
  paid_on: {type: date, means: The day on which the ISO received it., example: 2024-03-04}
  amount_paid: {type: number, unit: $, minimum: 0, example: 100000}
