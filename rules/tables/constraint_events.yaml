# yaml-language-server: $schema=../../schemas/table.schema.json
table: constraint_events
means: A transmission constraint within Alberta.
label: constraint {constraint_id}
key: [constraint_id]
dated by: began_at
columns:
  constraint_id: {type: text, example: C1}
  constraint_kind:
    type: code
    codes: [outflow, inflow]
    means: Whether energy cannot get out of an area, or cannot get into it.
    example: outflow
  region: {type: text, means: The region as the cost report names it., example: South}
  began_at: {type: time, whole minutes: "yes", means: Its first minute., example: 2024-06-03 14:00}
  ended_at:
    {type: time, whole minutes: "yes", means: The first minute after it., blank: not over, example: 2024-06-03 15:00}
