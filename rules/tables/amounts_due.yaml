# yaml-language-server: $schema=../../schemas/table.schema.json
table: amounts_due
means: A sum that a participant had to pay the ISO by a due date, with any default charges billed on it.
label: "invoice {invoice_id}"
key: [invoice_id]
dated by: due_on
participant: participant
columns:
  invoice_id: {type: text, example: I1}
  participant: {type: text, example: NORTH}
  due_on: {type: date, example: 2024-03-04}
  amount_due: {type: number, unit: $, minimum: 0, example: 100000}
  billed_interest: {type: number, unit: $, minimum: 0, optional: "yes", means: All the interest billed on this sum.}
  interest_billed_to:
    {type: date, optional: "yes", means: The last day that the interest covers., blank: until payment or the present}
  billed_late_charge: {type: number, unit: $, minimum: 0, optional: "yes"}
  billed_collection_costs: {type: number, unit: $, minimum: 0, optional: "yes", means: Legal costs and bank charges.}
  competitive_owner:
    type: yes/no
    optional: "yes"
    means: Whether the participant owns a transmission facility that was awarded by competition.
    blank: it does not
