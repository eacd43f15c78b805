# yaml-language-server: $schema=../../schemas/table.schema.json
table: metered_volumes
means: The energy that one pool asset bought or sold in one hour.
label: "{asset} of {participant}, {interval}"
key: [participant, asset, interval]
dated by: interval
participant: participant
columns:
  participant: {type: text, example: NORTH}
  asset: {type: text, example: A1}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  mwh: {type: number, unit: MWh, means: The metered energy. It may be negative., example: 100}
  net_settlement_mwh:
    type: number
    unit: MWh
    optional: "yes"
    means: The total volume of the asset's registered net settlement instructions.
    blank: none registered
layouts:
  - name: AESO Metered Volumes report
    one row per: Hour {he}
    columns:
      participant: {from: Pool Participant ID}
      asset: {from: Asset ID}
      interval: {from: Date, as: "{month_name} {day}, {year} {he}"}
      mwh: {from: "Hour {he}"}
