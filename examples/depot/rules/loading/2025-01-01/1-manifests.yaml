# yaml-language-server: $schema=../../../../../schemas/clauses.schema.json
- clause: "1"
  says: The manifest must be filed in good time before the vehicle leaves.
  binds: carrier
  for each: trips
  figures:
    notice: 30 minutes
  require: manifest_at is no later than notice before leaves_at
  finding: Filed {leaves_at - manifest_at} ahead, where {notice} are needed.
  examples:
    - {given: {manifest_at: 2025-06-06 08:30}, expect: pass}
    - {given: {manifest_at: 2025-06-06 08:31}, expect: fail}
