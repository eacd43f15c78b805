# yaml-language-server: $schema=../../schemas/table.schema.json
table: trading_charge_rates
means: A rate of the energy market trading charge, with the figures behind it.
label: trading charge from {rate_effective_on}
key: [rate_effective_on]
dated by: rate_effective_on
columns:
  rate_effective_on: {type: date, means: The first day at this rate., example: 2024-01-01}
  charge_per_mwh: {type: number, unit: $/MWh, minimum: 0, example: "0.25"}
  rate_notified_on: {type: date, means: When the market was told of an amendment., blank: no notice given}
  rate_basis:
    type: code
    codes: [annual, amendment]
    optional: "yes"
    blank: annual if it starts on January 1, and otherwise an amendment
  rate_calculated_on: {type: date, optional: "yes", means: When the ISO worked out an annual rate.}
  iso_costs: {type: number, unit: $, optional: "yes", means: The ISO's energy market costs for the year.}
  commission_costs: {type: number, unit: $, optional: "yes", means: The Commission's energy market costs for the year.}
  msa_costs: {type: number, unit: $, optional: "yes", means: The Market Surveillance Administrator's costs.}
  forecast_traded_mwh: {type: number, unit: MWh, minimum: 0, optional: "yes", means: The year's forecast pool volume.}
