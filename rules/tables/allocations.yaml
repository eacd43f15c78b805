# yaml-language-server: $schema=../../schemas/table.schema.json
table: allocations
means: The allocation of transfer capability that the ISO posted for a path.
label: "{path} {direction} allocation, {interval}"
key: [interval, path, direction]
dated by: interval
columns:
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  path: {type: path, example: BC}
  direction: {type: direction, example: import}
  posted_mw: {type: number, unit: MW, minimum: 0, example: 100}
  posted_at: {type: time, optional: "yes", example: 2024-06-03 12:35}
  posted_offers_mw:
    type: number
    unit: MW
    minimum: 0
    optional: "yes"
    means: The total of energy offers or bids that the ISO posted with it.
    example: 100
