# yaml-language-server: $schema=../../schemas/table.schema.json
table: pool_prices
means: The pool price that the ISO posted for an hour.
label: pool price, {interval}
key: [interval]
dated by: interval
columns:
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  price: {type: number, unit: $/MWh, spellings: [pool price], example: "30.00"}
layouts:
  - name: AESO Pool Price report
    thousands: ","
    hour numbering: clock
    not given: ["-"]
    columns:
      interval: {from: Date (HE), as: "{month}/{day}/{year} {he}"}
      price: {from: Price ($)}
  - name: AESO Actual / Forecast report
    thousands: ","
    hour numbering: clock
    not given: ["-"]
    columns:
      interval: {from: Date, as: "{month}/{day}/{year} {he}"}
      price: {from: Actual Posted Pool Price}
  - name: AESO Pool Price API
    known by: [begin_datetime_mpt]
    not given: ["-"]
    columns:
      interval: {from: begin_datetime_utc, time zone: UTC}
      price: {from: pool_price}
