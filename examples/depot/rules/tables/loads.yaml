# yaml-language-server: $schema=../../../../schemas/table.schema.json
table: loads
means: Goods booked on a trip.
label: load {load}
key: [load]
dated by: booked_on
columns:
  load: {type: text, example: L1}
  trip: {type: text, example: R1}
  goods: {type: code, codes: [fresh, dry, empties], example: dry}
  weight: {type: number, unit: kg, minimum: 0, example: 500}
  booked_on: {type: date, example: 2025-06-02}
