# yaml-language-server: $schema=../../schemas/table.schema.json
table: trading_charge_bills
means: The trading charge that a participant was billed for one month.
label: "trading charge of {participant}, month of {trading_month}"
key: [participant, trading_month]
dated by: trading_month
participant: participant
columns:
  participant: {type: text, example: NORTH}
  trading_month: {type: date, means: The first day of the month., example: 2024-06-01}
  billed_trading_charge: {type: number, unit: $, example: "25.00"}
