# yaml-language-server: $schema=../../../../schemas/table.schema.json
table: holidays
means: A day on which the depot is closed.
key: [day]
columns:
  day: {type: date}
  name: {type: text}
rows:
  - {day: 2025-01-01, name: New Year's Day}
  - {day: 2025-06-09, name: Whit Monday}
  - {day: 2025-12-25, name: Christmas Day}
