# yaml-language-server: $schema=../../schemas/table.schema.json
table: long_lead_time_starts
means: A start time, entered or restated, that brings an off-line long lead time asset into the market.
label: start {start_id}
key: [start_id]
dated by: interval
participant: participant
columns:
  start_id: {type: text, exact: "yes", example: S1}
  participant: {type: text, example: NORTH}
  asset: {type: text, example: G1}
  interval: {type: hour, means: The start of the first hour that the entry affects., example: 2024-06-03 14:00}
  start_time: {type: time, means: When the asset was expected to synchronize., blank: none, example: 2024-06-03 14:00}
  entered_at: {type: time, example: 2024-06-03 08:00}
  entered_in: {type: code, codes: [dispatch_system, other], example: dispatch_system}
  restated: {type: yes/no, means: Whether it replaces an earlier start time., example: "no"}
  operational_reason: {type: text, means: The reason given for restating., blank: none given}
