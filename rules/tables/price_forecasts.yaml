# yaml-language-server: $schema=../../schemas/table.schema.json
table: price_forecasts
means: The ISO's forecast of the dispatch price for an hour.
label: price forecast, {interval}
key: [interval]
dated by: interval
columns:
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  forecast_published_at: {type: time, blank: not published, example: 2024-06-03 12:30}
  posted_forecast_price: {type: number, unit: $/MWh, optional: "yes"}
  forecast_load_mw:
    {type: number, unit: MW, minimum: 0, optional: "yes", means: What the merit order must supply., example: 230}
  expected_import_atc_mw:
    type: number
    unit: MW
    minimum: 0
    optional: "yes"
    means: The transfer capability expected for imports, over all paths.
