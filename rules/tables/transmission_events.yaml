# yaml-language-server: $schema=../../schemas/table.schema.json
table: transmission_events
means: Something that lowered what an asset could flow in one hour.
label: event {event_id}
key: [event_id]
dated by: interval
participant: interchange_offers[asset, interval].participant
columns:
  event_id: {type: text, exact: "yes", example: E1}
  asset: {type: text, example: A1}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  kind:
    type: code
    codes: [not_procured, curtailed_by_provider, curtailed_by_iso, capability_change]
    example: not_procured
  remaining_mw: {type: number, unit: MW, minimum: 0, means: What could still flow., example: 70}
  occurred_at: {type: time, example: 2024-06-03 13:05}
