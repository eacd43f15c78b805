# yaml-language-server: $schema=../../schemas/table.schema.json
table: transmission_reservations
means: Transmission service that a participant acquired for an asset's transaction in one hour.
label: "reservation {reservation_id}, {interval}"
key: [reservation_id, interval]
dated by: interval
participant: participant
columns:
  reservation_id: {type: text, exact: "yes", example: V1}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  participant: {type: text, example: NORTH}
  asset: {type: text, example: A1}
  reserved_mw: {type: number, unit: MW, minimum: 0, example: 100}
