# yaml-language-server: $schema=../../../../../schemas/clauses.schema.json
- clause: 2(1)
  says: No more may be booked on a vehicle than it can carry.
  binds: depot
  for each: trips
  tables:
    payloads:
      means: What each kind of vehicle can carry.
      key: [vehicle]
      columns:
        vehicle: {type: code, codes: [van, truck]}
        most: {type: number, unit: t}
      rows:
        - {vehicle: van, most: 1.2}
        - {vehicle: truck, most: 18}
  define:
    booked: sum of one.weight for each one in loads with same trip
    payload: payloads[vehicle].most
  require: booked <= payload
  finding: "{booked} is booked on a {vehicle} that carries {payload}."
  examples:
    - {with: {loads: {weight: 1200}}, expect: pass}
    - {with: {loads: [{load: L1, weight: 1200}, {load: L2, weight: 0.5}]}, expect: fail}
    - {name: loads not supplied, expect: unknown}

- clause: 2(2)
  says: Of an overweight trip, empties stay behind first (a), then the latest bookings (b), sharing any tie (c).
  for each: loads
  define:
    excess: trips[trip].booked - trips[trip].payload
    left_behind: >
      cut excess from weight per trip to 1 kg
      first empties under 2(2)(a), then by booked_on descending under 2(2)(b), ties pro rata under 2(2)(c)
  gives:
    left_behind: {notable when: left_behind > 0 kg}
  examples:
    - given:
        - {load: L1, goods: empties, weight: 100}
        - {load: L2, weight: 900}
        - {load: L3, weight: 450}
      with: {trips: {}}
      gives: [{load: L1, left_behind: 100}, {load: L2, left_behind: 100}, {load: L3, left_behind: 50}]
