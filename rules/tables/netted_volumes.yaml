# yaml-language-server: $schema=../../schemas/table.schema.json
table: netted_volumes
means: A pool asset's energy in one hour, before and after net settlement instructions.
label: "{pool_asset}, {interval}"
key: [pool_asset, interval]
dated by: interval
participant: participant
columns:
  pool_asset: {type: text, example: G1}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  participant: {type: text, example: NORTH}
  gross_mwh: {type: number, unit: MWh, minimum: 0, means: "Metered energy, produced or consumed.", example: 100}
  settled_net_mwh:
    {type: number, unit: MWh, optional: "yes", means: What the ISO settled. Negative if more was netted than metered.}
