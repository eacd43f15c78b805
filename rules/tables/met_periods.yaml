# yaml-language-server: $schema=../../schemas/table.schema.json
table: met_periods
means: A run of days over which to judge a facility's availability. met_outages must hold all its outages in them.
label: "{facility} in the period to {period_end}"
key: [facility, period_end]
dated by: period_end
participant: participant
columns:
  facility: {type: text, example: W1}
  period_end: {type: date, means: The last day., example: 2024-06-25}
  period_start: {type: date, means: The first day., example: 2024-06-01}
  participant: {type: text, example: NORTH}
