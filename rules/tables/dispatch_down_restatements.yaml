# yaml-language-server: $schema=../../schemas/table.schema.json
table: dispatch_down_restatements
means: A new price or quantity for an offer of dispatch down service.
label: "dispatch down restatement of {asset} at {restated_at}, for {interval}"
key: [asset, interval, restated_at]
dated by: interval
participant: dispatch_down_offers[asset, interval].participant
sent at: restated_at
columns:
  asset: {type: text, example: G1}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  restated_at: {type: time, example: 2024-06-03 11:30}
  dispatch_down_mw: {type: number, unit: MW, minimum: 0, blank: the quantity is not restated, example: 30}
  restated_price: {type: number, unit: $/MWh, blank: the price is not restated, example: "-4.00"}
  reason: {type: text, blank: none was given, example: Mill tripped}
