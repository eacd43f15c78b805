# yaml-language-server: $schema=../../schemas/table.schema.json
table: smp
means: The system marginal price, with one row for each change.
label: marginal price at {at}
key: [at]
dated by: at
columns:
  at: {type: time, whole minutes: "yes", means: The minute from which the price holds., example: 2024-06-03 14:00}
  price: {type: number, unit: $/MWh, spellings: [smp, system marginal price, marginal price], example: "30.00"}
layouts:
  - name: AESO System Marginal Price report
    thousands: ","
    hour numbering: clock
    not given: ["-"]
    columns:
      at: {from: [Date (HE), Time], as: "{month}/{day}/{year} {he} {hour}:{minute}"}
      price: {from: Price ($)}
  - name: AESO System Marginal Price API
    known by: [begin_datetime_mpt]
    columns:
      at: {from: begin_datetime_utc, time zone: UTC}
      price: {from: system_marginal_price}
