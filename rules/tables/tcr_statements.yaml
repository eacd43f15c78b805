# yaml-language-server: $schema=../../schemas/table.schema.json
table: tcr_statements
means: The TCR charge on a statement of account.
label: statement of {participant} from {first_day}
key: [participant, first_day]
dated by: first_day
participant: participant
columns:
  participant: {type: text, example: NORTH}
  first_day: {type: date, example: 2024-06-03}
  last_day: {type: date, example: 2024-06-03}
  billed_tcr: {type: number, unit: $, blank: not billed yet, example: 240}
  volumes: {type: code, codes: [initial, interim, final], optional: "yes", means: The settlement volumes in it.}
