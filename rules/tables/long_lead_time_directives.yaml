# yaml-language-server: $schema=../../schemas/table.schema.json
table: long_lead_time_directives
means: A directive that calls on long lead time energy, and what followed it.
label: directive {directive_id}
key: [directive_id]
dated by: issued_at
participant: participant
columns:
  directive_id: {type: text, exact: "yes", example: D1}
  participant: {type: text, example: NORTH}
  asset: {type: text, example: G1}
  issued_at: {type: time, example: 2024-06-03 06:00}
  synchronized: {type: yes/no, means: Whether the asset was on line then., example: "no"}
  required_at: {type: time, means: When the energy was wanted., example: 2024-06-03 14:30}
  directed_mw: {type: number, unit: MW, minimum: 0, example: 100}
  response: {type: code, codes: [complied, chose_dispatch, did_not_comply], example: complied}
  elected_at:
    type: time
    means: When the participant entered a start time, or raised its capability, to sell this energy in the market.
    blank: it did neither
  ready_at: {type: time, optional: "yes", means: When the energy was there for dispatch in the market.}
  ready_mw: {type: number, unit: MW, minimum: 0, optional: "yes", means: How much was there.}
  cancelled_at: {type: time, optional: "yes", means: When the ISO cancelled the directive., blank: not cancelled}
  followed_cancellation: {type: yes/no, optional: "yes", means: Whether the participant complied with that too.}
  statement_on: {type: date, optional: "yes", means: When the ISO got the statement of costs., blank: not issued}
  statement_amount: {type: number, unit: $, optional: "yes", means: What it says the ISO owes., blank: none shown}
  support_on: {type: date, optional: "yes", means: When the ISO got the supporting papers., blank: not provided}
  approved: {type: yes/no, optional: "yes", means: Whether the ISO approved the statement.}
  paid_on: {type: date, optional: "yes", means: When the ISO made its last payment on it., blank: not paid}
  paid_amount: {type: number, unit: $, minimum: 0, optional: "yes", means: What it paid in all.}
  report_on: {type: date, optional: "yes", means: When the ISO posted its report., blank: not posted}
  report_contents:
    {type: text, optional: "yes", means: "Which of circumstances, chronology and market impacts the report holds."}
