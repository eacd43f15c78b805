# yaml-language-server: $schema=../../schemas/table.schema.json
table: pool_prices
means: The pool price that the ISO posted for an hour.
label: pool price, {interval}
key: [interval]
dated by: interval
columns:
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  price: {type: number, unit: $/MWh, example: "30.00"}
layouts:
  - name: AESO Pool Price report
    thousands: ","
    not given: ["-"]
    columns:
      interval: {from: Date (HE), as: "{month}/{day}/{year} {he}"}
      price: {from: Price ($)}
  - name: AESO Actual / Forecast report
    thousands: ","
    not given: ["-"]
    columns:
      interval: {from: Date, as: "{month}/{day}/{year} {he}"}
      price: {from: Actual Posted Pool Price}
