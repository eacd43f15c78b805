# yaml-language-server: $schema=../../schemas/table.schema.json
table: default_remedies
means: A remedy that the ISO used against a participant in default.
label: "remedy {remedy_id}"
key: [remedy_id]
dated by: exercised_on
participant: participant
columns:
  remedy_id: {type: text, exact: "yes", example: M1}
  participant: {type: text, example: NORTH}
  remedy: {type: code, codes: [realization, suspension, termination], example: realization}
  ground:
    type: code
    codes: [non_payment, insolvency, receivership, security_not_restored, security_not_provided, other]
    means: The reason that the ISO gave.
    example: non_payment
  exercised_on: {type: date, example: 2024-03-11}
  written_notice_on: {type: date, means: When the ISO delivered its notice., blank: no notice, example: 2024-03-11}
  final_statement_on: {type: date, means: When the ISO gave its figures for a termination., blank: not given}
  receiver_appointed_on: {type: date, means: Needed only for a receivership.}
  receiver_discharged_on: {type: date, blank: not discharged}
  competitive_owner: {type: yes/no, optional: "yes", means: As in amounts_due., blank: it does not}
