# yaml-language-server: $schema=../../schemas/table.schema.json
table: metered_energy
means: A Rate DTS or Rate FTS customer's metered energy in an hour.
label: "{participant}, {interval}"
key: [participant, interval]
dated by: interval
participant: participant
columns:
  participant: {type: text, example: NORTH}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  mwh: {type: number, unit: MWh, example: 40}
  billed_tcr: {type: number, unit: $, optional: "yes", means: The TCR charge billed for the hour., example: 10}
  volumes: {type: code, codes: [initial, interim, final], optional: "yes", means: The settlement volumes in it.}
