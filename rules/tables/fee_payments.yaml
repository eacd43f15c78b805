# yaml-language-server: $schema=../../schemas/table.schema.json
table: fee_payments
means: A fee or charge that the ISO invoiced, and what was paid of it.
label: fee invoice {fee_invoice}
key: [fee_invoice]
dated by: fee_due_on
participant: participant
columns:
  fee_invoice: {type: text, exact: "yes", example: F1}
  participant: {type: text, example: NORTH}
  fee_kind:
    type: code
    codes: [records_request, digital_certificate, trading_charge, long_lead_time, payment_default, load_settlement]
    example: trading_charge
  fee_amount: {type: number, unit: $, minimum: 0, example: "100.00"}
  fee_due_on: {type: date, example: 2024-06-28}
  fee_paid: {type: number, unit: $, minimum: 0, means: The total paid. 0 if nothing., example: "100.00"}
  fee_paid_on: {type: date, means: The day of the last payment., blank: nothing paid, example: 2024-06-28}
