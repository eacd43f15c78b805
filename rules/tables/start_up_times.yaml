# yaml-language-server: $schema=../../schemas/table.schema.json
table: start_up_times
means: The start-up time that the Energy Trading System held for a long lead time asset, from a given day.
label: "start-up time of {asset}, {entered_on}"
key: [asset, entered_on]
dated by: entered_on
participant: participant
columns:
  asset: {type: text, example: G1}
  entered_on: {type: date, means: "The day it was entered, or a later day on which it stood.", example: 2024-06-03}
  participant: {type: text, example: NORTH}
  start_up_hours: {type: number, unit: hours, minimum: 0, example: 12}
