# yaml-language-server: $schema=../../schemas/table.schema.json
table: interchange_schedules
means: The ISO's interchange schedule for one path and hour.
label: "{path} schedule, {interval}"
key: [interval, path]
dated by: interval
columns:
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  path: {type: path, example: BC}
  determined_at: {type: time, means: When the ISO settled the schedule., example: 2024-06-03 13:50}
  starts_at: {type: time, example: 2024-06-03 14:00}
  ends_at: {type: time, example: 2024-06-03 15:00}
  agreement:
    type: text
    optional: "yes"
    means: An agreement with the neighbouring balancing authority that sets other times.
    blank: there is none
