# yaml-language-server: $schema=../../schemas/table.schema.json
table: schedule_changes
means: A change to an interchange schedule that was already settled.
label: schedule change {change_id}
key: [change_id]
dated by: interval
columns:
  change_id: {type: text, exact: "yes", example: X1}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  path: {type: path, example: BC}
  cause:
    type: code
    codes: [reserve_delivery, reliability, emergency, supply_shortfall, supply_surplus, curtailment, other]
    example: reliability
  issued_at: {type: time, means: When the ISO issued the change., blank: not issued, example: 2024-06-03 14:20}
  intra_hour:
    type: yes/no
    optional: "yes"
    means: Whether the change was made under a procedure for scheduling within the hour.
    blank: it was not
