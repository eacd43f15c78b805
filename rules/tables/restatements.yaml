# yaml-language-server: $schema=../../schemas/table.schema.json
table: restatements
means: A restatement of an asset's available capability for one hour.
label: restatement {restatement_id}
key: [restatement_id]
dated by: interval
participant: interchange_offers[asset, interval].participant
sent at: submitted_at
columns:
  restatement_id: {type: text, exact: "yes", example: S1}
  asset: {type: text, example: A1}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  mw: {type: number, unit: MW, minimum: 0, means: The new capability., example: 70}
  submitted_at: {type: time, example: 2024-06-03 13:10}
  reason: {type: text, example: No transmission}
