# yaml-language-server: $schema=../../schemas/table.schema.json
table: long_lead_time_capability
means: What an on-line long lead time asset submitted as its capability for one hour.
label: "capability of {asset}, {interval}"
key: [asset, interval]
dated by: interval
participant: participant
columns:
  asset: {type: text, example: G1}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  participant: {type: text, example: NORTH}
  maximum_mw: {type: number, unit: MW, minimum: 0, means: Its maximum capability., example: 300}
  undelivered_mw:
    {type: number, unit: MW, minimum: 0, means: The long lead time part that it is not delivering., example: 100}
  available_capability_mw: {type: number, unit: MW, minimum: 0, means: What was submitted., example: 200}
  adjusted_at: {type: time, means: When the capability was raised to offer that part., blank: not raised}
