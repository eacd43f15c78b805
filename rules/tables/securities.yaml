# yaml-language-server: $schema=../../schemas/table.schema.json
table: securities
means: Financial security that a participant has given the ISO.
label: security {security_id}
key: [security_id]
participant: participant
columns:
  security_id: {type: text, exact: "yes", example: L1}
  participant: {type: text, example: NORTH}
  form: {type: code, codes: [letter_of_credit, cash, parent_guarantee, other], example: cash}
  amount: {type: number, unit: $, minimum: 0, example: 1000}
  issuer_rating: {type: text, upper case: "yes", means: The rating of the bank or the guarantor., example: A}
  expires_on: {type: date, means: The last day on which it is in force., blank: it does not expire}
  provided_on: {type: date, optional: "yes", means: The first day on which it is in force., blank: it always was}
  iso_decision: {type: code, codes: [accepted, rejected], optional: "yes", blank: none is recorded}
