# yaml-language-server: $schema=../../schemas/table.schema.json
table: met_data_requests
means: A request from the ISO for a wind or solar facility's data, and the answer.
label: request {request_id}
key: [request_id]
dated by: requested_on
participant: participant
columns:
  request_id: {type: text, exact: "yes", example: Q1}
  participant: {type: text, example: NORTH}
  facility: {type: text, example: W1}
  data_wanted:
    type: code
    codes: [backup, wind_site, solar_site]
    means: Back-up data, or a site's data from before commissioning.
    example: wind_site
  requested_on: {type: date, example: 2024-06-03}
  provided_on: {type: date, blank: not provided, example: 2024-06-10}
  contents: {type: text, optional: "yes", means: "The items provided, with semicolons between them."}
  approved_model: {type: yes/no, optional: "yes", means: Whether a model that the ISO approved was given., blank: "no"}
  commissioned_on: {type: date, optional: "yes"}
  data_from: {type: date, optional: "yes", means: The first day of the weather data.}
  data_to: {type: date, optional: "yes", means: Its last day.}
  interval_minutes: {type: number, unit: minutes, minimum: 0, optional: "yes", means: What each value averages.}
  height_precision_m: {type: number, minimum: 0, optional: "yes", means: The step of the tower height.}
  capacity_precision_mw: {type: number, unit: MW, minimum: 0, optional: "yes", means: The step of turbine capacity.}
  speed_precision: {type: number, minimum: 0, optional: "yes", means: "The coarser step of cut-in and cut-out, in m/s."}
  temperature_precision: {type: number, minimum: 0, optional: "yes", means: "The same for temperatures, in °C."}
