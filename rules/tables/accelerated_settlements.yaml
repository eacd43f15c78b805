# yaml-language-server: $schema=../../schemas/table.schema.json
table: accelerated_settlements
means: >
  A period in which the ISO had moved a participant's settlement date up to the 18th or 19th business day. If there was
  none, supply the header alone.
label: "{participant}, accelerated from {accelerated_from}"
key: [participant, accelerated_from]
participant: participant
columns:
  participant: {type: text, example: NORTH}
  accelerated_from: {type: date, means: The first day of the period., example: 2024-01-01}
  accelerated_to: {type: date, means: The last day of the period., blank: still accelerated}
