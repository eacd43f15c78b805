# yaml-language-server: $schema=../../schemas/table.schema.json
table: reserve_restatements
means: A new quantity for an asset's operating reserve in one hour.
label: "{service} restatement of {asset} at {restated_at}, for {interval}"
key: [asset, service, market, interval, restated_at]
dated by: interval
participant: reserve_contracts[asset, service, market, interval].participant
sent at: restated_at
columns:
  asset: {type: text, example: G1}
  service:
    {type: code, codes: [regulating, spinning, supplemental_load, supplemental_generation, other], example: spinning}
  market: {type: code, codes: [active, standby], example: active}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-04 14:00}
  restated_at: {type: time, example: 2024-06-04 13:00}
  restated_mw: {type: number, unit: MW, minimum: 0, example: 10}
  submitted_via: {type: code, codes: [ets, other], means: ets is the Energy Trading System., example: ets}
