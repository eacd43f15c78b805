# yaml-language-server: $schema=../../schemas/table.schema.json
table: deregistration_requests
means: A party's request to end a net settlement instruction. Leave blank whatever the request left out.
label: "request {deregistration_id}"
key: [deregistration_id]
dated by: request_received_on
participant: participant
columns:
  deregistration_id: {type: text, exact: "yes", example: Q1}
  participant: {type: text, means: The party that asked., example: NORTH}
  request_received_on: {type: date, example: 2024-06-10}
  asks_to_deregister: {type: yes/no, means: Whether it says that the instruction is to end., example: "yes"}
  instruction_id: {type: text, means: The registration number., example: NS1}
  named_seller: {type: text, example: NORTH}
  named_source: {type: text, example: G1}
  named_buyer: {type: text, example: SOUTH}
  named_sink: {type: text, example: L1}
  requested_interval: {type: hour, means: The first hour without the instruction., example: 2024-06-13 00:00}
  security_adequate:
    {type: yes/no, means: Whether both parties already hold enough security for life without it., example: "yes"}
  counterparty_notified_at: {type: time, means: When the ISO told the other party., blank: not told}
