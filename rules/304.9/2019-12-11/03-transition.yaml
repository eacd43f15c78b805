# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 3(1)
  says: The section replaced all earlier forecasting requirements on September 1, 2018.

- clause: 3(2)
  says: >
    A facility connected under the earlier requirements had 12 months from September 1, 2018 to comply, and kept to the
    old ones until it did.
  binds: participant
  reading: That time ran out before the first version that we hold, so every facility is held to the whole section.
