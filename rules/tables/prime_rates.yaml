# yaml-language-server: $schema=../../schemas/table.schema.json
table: prime_rates
means: The Bank of Montreal's Canadian prime rate, with one row for each change.
label: "prime from {prime_from}"
key: [prime_from]
columns:
  prime_from: {type: date, means: The first day of this rate. It holds until the next row's., example: 2024-01-01}
  prime_percent: {type: number, unit: "%", minimum: 0, maximum: 100, means: "Yearly, as 6.70 for 6.70%.", example: 6.70}
