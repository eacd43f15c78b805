# yaml-language-server: $schema=../../schemas/table.schema.json
table: forecast_facilities
means: A wind or solar facility and its data feed to the ISO, as they stood on one day.
label: "{facility} on {as_at}"
key: [facility, as_at]
dated by: as_at
participant: participant
columns:
  facility: {type: text, example: W1}
  as_at: {type: date, example: 2024-06-03}
  participant: {type: text, means: Its legal owner., example: NORTH}
  technology: {type: code, codes: [wind, solar], example: wind}
  capability_mw: {type: number, unit: MW, minimum: 0, means: Its gross real power capability., example: 100}
  hub_height_m: {type: number, minimum: 0, optional: "yes", means: For wind., example: 90}
  area_km2: {type: number, minimum: 0, optional: "yes", means: "For solar, its surface area.", example: 3}
  set_spacing_km:
    type: number
    minimum: 0
    optional: "yes"
    means: For solar, the longest distance from any set of instruments to the next nearest.
  direct_normal_required:
    type: yes/no
    optional: "yes"
    means: For solar, whether the ISO wants direct normal irradiance.
  specification_approved: {type: yes/no, optional: "yes", means: Whether the ISO approved a functional specification.}
  averaging_seconds: {type: number, unit: seconds, minimum: 0, optional: "yes", means: What each value sent averages.}
  capability_interval_minutes:
    type: number
    unit: minutes
    minimum: 0
    optional: "yes"
    means: How often its capability is worked out and sent.
  capability_precision_mw: {type: number, unit: MW, minimum: 0, optional: "yes", means: The step of that figure.}
  limit_precision_mw: {type: number, unit: MW, minimum: 0, optional: "yes", means: The step of the power limits sent.}
  production_precision_mw: {type: number, unit: MW, minimum: 0, optional: "yes", means: The step of net production.}
  iso_format: {type: yes/no, optional: "yes", means: Whether the feed uses the ISO's method and format.}
  backup_days: {type: number, unit: days, minimum: 0, optional: "yes", means: How much submitted data is kept.}
