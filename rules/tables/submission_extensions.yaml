# yaml-language-server: $schema=../../schemas/table.schema.json
table: submission_extensions
means: Extra time that the ISO gave for offers and bids, because the Energy Trading System was down.
label: extension {extension_id}
key: [extension_id]
dated by: unavailable_from
columns:
  extension_id: {type: text, exact: "yes", example: X1}
  unavailable_from: {type: time, means: When the system went down., example: 2024-06-03 11:30}
  system_wide: {type: yes/no, means: Whether it was down for everyone., example: "yes"}
  back_in_service_at: {type: time, blank: still down, example: 2024-06-03 12:20}
  extended_until: {type: time, means: When the extra time ran out., example: 2024-06-03 14:00}
  notified_at: {type: time, means: When participants were told., blank: not told, example: 2024-06-03 11:45}
  notice_gives_duration: {type: yes/no, means: Whether they were told how long it would last., example: "yes"}
