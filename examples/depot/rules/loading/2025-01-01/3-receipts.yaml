# yaml-language-server: $schema=../../../../../schemas/clauses.schema.json
- clause: "3"
  says: The carrier must send a receipt within two business days.
  binds: carrier
  for each: trips
  define:
    due_on: 2 business days after date(leaves_at)
  require: receipt_on is not blank and receipt_on is no later than due_on
  pending when: now is before end_of(due_on)
  finding: The receipt was due on {due_on}.
  examples:
    - {name: a weekend and a holiday are skipped, given: {receipt_on: 2025-06-11}, expect: pass}
    - {given: {receipt_on: 2025-06-12}, expect: fail}
    - {given: {receipt_on: ""}, now: 2025-06-11 23:59, expect: pending}
    - {given: {receipt_on: ""}, now: 2025-06-12 00:00, expect: fail}
