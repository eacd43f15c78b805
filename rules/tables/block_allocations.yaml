# yaml-language-server: $schema=../../schemas/table.schema.json
table: block_allocations
means: A pool ID that the ISO has given out, with the operating blocks that go with it.
label: pool ID {pool_id}
key: [pool_id]
participant: participant
columns:
  pool_id: {type: text, example: G1}
  participant: {type: text, example: NORTH}
  asset: {type: text, example: G1}
  asset_type: {type: code, codes: [generator, load, import, export], example: generator}
  energy_blocks: {type: number, minimum: 0, means: How many blocks it has for energy., example: 7}
  dispatch_down_blocks: {type: number, minimum: 0, means: How many it has for dispatch down service., example: 1}
  fixed_price: {type: number, unit: $/MWh, means: The price set on an import's or export's block., blank: none}
