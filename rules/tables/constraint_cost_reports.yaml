# yaml-language-server: $schema=../../schemas/table.schema.json
table: constraint_cost_reports
means: One hour of the Estimated Cost of Constraint report, as the ISO posted it.
label: constraint cost report, {interval}
key: [interval]
dated by: interval
columns:
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  reported_cost: {type: number, unit: $, example: "900.00"}
  reported_charge: {type: number, unit: $/MWh, example: "0.13"}
  reported_location: {type: text, blank: no constraint, example: South}
layouts:
  - name: AESO Estimated Cost of Constraint report
    thousands: ","
    hour numbering: clock
    not given: ["-", "_"]
    columns:
      interval: {from: Date (HE), as: "{month}/{day}/{year} {he}"}
      reported_cost: {from: Estimated Cost ($)}
      reported_charge: {from: Estimated TCR Charge ($/MWh)}
      reported_location: {from: Location of Constraints}
