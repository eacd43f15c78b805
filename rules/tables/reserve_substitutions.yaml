# yaml-language-server: $schema=../../schemas/table.schema.json
table: reserve_substitutions
means: One pool asset standing in for another's operating reserve in one hour.
label: "{substitute} for {asset}, {service} reserve, {interval}"
key: [asset, service, market, interval, substitute]
dated by: interval
participant: reserve_contracts[asset, service, market, interval].participant
columns:
  asset: {type: text, means: The asset that is relieved., example: G1}
  service:
    {type: code, codes: [regulating, spinning, supplemental_load, supplemental_generation, other], example: spinning}
  market: {type: code, codes: [active, standby], example: active}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-04 14:00}
  substitute: {type: text, means: The asset that stands in., example: G2}
  substitute_mw: {type: number, unit: MW, minimum: 0, means: What the substitute then provides in all., example: 10}
  remaining_mw: {type: number, unit: MW, minimum: 0, means: What the relieved asset still provides., example: 10}
  substituted_at: {type: time, means: When the substitution was submitted., example: 2024-06-04 12:00}
  pre_approved: {type: yes/no, means: Whether the ISO had approved and enabled substitutions., example: "yes"}
  submitted_via: {type: code, codes: [ets, other], means: ets is the Energy Trading System., example: ets}
