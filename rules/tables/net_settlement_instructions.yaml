# yaml-language-server: $schema=../../schemas/table.schema.json
table: net_settlement_instructions
means: A seller's and a buyer's instruction to net a volume out of their pool settlement.
label: "instruction {instruction_id}"
key: [instruction_id]
dated by: initiated_at
participant: participant
columns:
  instruction_id: {type: text, means: "The registration number, or your own if it has none.", example: NS1}
  participant: {type: text, means: The party that submitted it., example: NORTH}
  instruction_name: {type: text, example: June strip}
  seller: {type: text, example: NORTH}
  source_asset: {type: text, example: G1}
  buyer: {type: text, example: SOUTH}
  sink_asset: {type: text, example: L1}
  hourly_mwh: {type: number, unit: MWh, minimum: 0, means: The volume in each hour., blank: none given, example: 10}
  output_percent:
    type: number
    unit: "%"
    minimum: 0
    maximum: 100
    optional: "yes"
    means: A share of the source's output, in place of a volume.
  first_interval: {type: hour, means: The start of its first hour., example: 2024-06-03 14:00}
  last_interval: {type: hour, means: The start of its last hour., example: 2024-06-30 23:00}
  source_metered: {type: yes/no, example: "yes"}
  sink_metered: {type: yes/no, example: "yes"}
  both_certified: {type: yes/no, means: Whether both parties hold digital certificates., example: "yes"}
  initiated_at: {type: time, means: When it was submitted., example: 2024-06-03 10:00}
  accepted_at: {type: time, means: When the other party accepted it., blank: not accepted, example: 2024-06-03 11:00}
  deregistered_from: {type: hour, means: The first hour after it was de-registered., blank: not de-registered}
  iso_decision: {type: code, codes: [registered, rejected], optional: "yes", blank: not recorded}
