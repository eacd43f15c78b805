# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 4(b)
  says: >
    The ISO must, except under (c), make all reasonable efforts to leave dispatch down and ancillary dispatches in
    place.

- clause: 4(c)
  says: >
    The ISO may end dispatch down services for the rest of the state, if the marginal price passes the reference price.
