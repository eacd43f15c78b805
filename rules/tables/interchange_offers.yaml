# yaml-language-server: $schema=../../schemas/table.schema.json
table: interchange_offers
means: An asset's import offer or export bid for one hour.
label: "offer of {asset}, {interval}"
key: [asset, interval]
dated by: interval
participant: participant
sent at: submitted_at
columns:
  asset: {type: text, example: A1}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  participant: {type: text, example: NORTH}
  path: {type: path, example: BC}
  direction: {type: direction, example: import}
  product: {type: product, example: energy}
  mw: {type: number, unit: MW, minimum: 0, means: The available capability at the two-hour deadline., example: 100}
  price: {type: number, unit: $/MWh, spellings: [offer price], example: "0.00"}
  submitted_at: {type: time, example: 2024-06-03 11:00}
