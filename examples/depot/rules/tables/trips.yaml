# yaml-language-server: $schema=../../../../schemas/table.schema.json
table: trips
means: One departure of a vehicle.
label: trip {trip}
key: [trip]
dated by: leaves_at
participant: carrier
columns:
  trip: {type: text, example: R1}
  carrier: {type: text, example: Heron}
  vehicle: {type: code, codes: [van, truck], example: van}
  leaves_at: {type: time, example: 2025-06-06 09:00}
  manifest_at: {type: time, example: 2025-06-06 08:00}
  receipt_on: {type: date, blank: not sent, example: 2025-06-06}
