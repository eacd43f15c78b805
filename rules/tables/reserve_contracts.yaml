# yaml-language-server: $schema=../../schemas/table.schema.json
table: reserve_contracts
means: The operating reserve that an asset is to provide in one hour, over all its accepted offers.
label: "{market} {service} reserve of {asset}, {interval}"
key: [asset, service, market, interval]
dated by: interval
participant: participant
columns:
  asset: {type: text, example: G1}
  service:
    {type: code, codes: [regulating, spinning, supplemental_load, supplemental_generation, other], example: spinning}
  market: {type: code, codes: [active, standby], example: active}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-04 14:00}
  participant: {type: text, example: NORTH}
  contracted_mw: {type: number, unit: MW, minimum: 0, means: The quantity before any restatement., example: 20}
  directed_at:
    type: time
    means: When the first directive to provide this reserve arrived.
    blank: there was none
    example: 2024-06-04 14:20
  unable_at:
    type: time
    optional: "yes"
    means: When the asset became unable to deliver the quantity, or to meet the service's technical requirements.
