# yaml-language-server: $schema=../../schemas/table.schema.json
table: merit_order
means: One operating block of an offer or export bid for one hour, whether or not a constraint holds it back.
label: "{asset} block {block}, {interval}"
key: [interval, asset, block]
dated by: interval
columns:
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  asset: {type: text, example: G1}
  block: {type: text, means: The block's number within the asset's offer., example: "0"}
  asset_kind:
    {type: code, codes: [internal, import, export], means: An internal asset is a source in Alberta., example: internal}
  block_price: {type: number, unit: $/MWh, example: "30.00"}
  available_mw: {type: number, unit: MW, minimum: 0, means: What the block can supply or take., example: 100}
  flexible: {type: yes/no, optional: "yes", means: Whether the block can be dispatched in part.}
  alberta_internal_load:
    {type: number, unit: MW, minimum: 0, optional: "yes", means: "The hour's load, to be priced against its blocks."}
layouts:
  - name: Energy merit order with hourly load
    decimal places: 6
    columns:
      interval: {from: [date, he], as: "{year}-{month}-{day} {he}"}
      asset: {from: asset_id}
      block: {from: block_number}
      asset_kind: {from: import_export, codes: {I: import, E: export, NA: internal}}
      block_price: {from: price}
      available_mw: {from: available_mw}
      alberta_internal_load: {from: alberta_internal_load}
