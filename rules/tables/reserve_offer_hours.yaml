# yaml-language-server: $schema=../../schemas/table.schema.json
table: reserve_offer_hours
means: The quantity that an offer of operating reserve states for one hour.
label: "reserve offer {offer_id}, {interval}"
key: [offer_id, interval]
dated by: interval
participant: reserve_offers[offer_id].participant
columns:
  offer_id: {type: text, example: R1}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-04 14:00}
  hourly_mw: {type: number, unit: MW, minimum: 0, example: 20}
