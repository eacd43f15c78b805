# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 4(2)
  says: A wind facility must have one set of instruments, for every measurement in Table 1.
  reading: >
    Our copy of Table 1 still has a second set at 35 m, and cannot show whether that column is struck out. We take the
    one set to be the first, at hub height, and do not judge any other.
  figures:
    wind_sets: 1
  examples:
    - given: [{facility: W1}, {facility: W2}, {facility: W3}, {facility: S1, technology: solar}]
      with:
        met_instruments:
          - measurement: [wind_speed, wind_direction, pressure, temperature, dewpoint, humidity, icing, precipitation]
          - facility: W2
            instrument_set: 2
            measurement: [wind_speed, wind_direction, pressure, temperature, dewpoint, humidity, icing, precipitation]
          - facility: W3
            measurement: [wind_speed, wind_direction, pressure, temperature, dewpoint, humidity, precipitation]
      expect: [pass, fail, fail, not applicable]

- clause: 4(2)
  part: height
  says: Wind speed, wind direction and temperature must be measured at hub height.
  examples:
    - given:
        - {measurement: wind_speed, height_m: 90.5}
        - {measurement: wind_direction, height_m: 89.4}
        - {measurement: temperature, height_m: 35}
        - {measurement: pressure, height_m: 2}
        - {instrument_set: 2, height_m: 50}
      expect: [pass, fail, fail, not applicable, not applicable]
