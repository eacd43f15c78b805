# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "9"
  says: Every remedy here is open against a participant with unsecured credit that ignores a demand for more security.
  binds: ISO
  see: Section 103.3
  stale: 103.3 6(6)
  reading: >
    The text points to a demand under 103.3 6(6), but in our copy of that section the notice is under 6(8) and the duty
    to answer it under 6(9). We take those to be meant. The heading speaks of entities with no rating; the text has no
    such limit, and we follow the text.
  for each: default_remedies
  when: covered and ground is security_not_provided
  finding: The {remedy} of {exercised_on} rests on a demand for security that was not met.
  ask: Did {participant} have an unsecured credit limit, and had it missed the deadline of 103.3 6(9)?
  examples:
    - given:
        - {remedy_id: M1, ground: security_not_provided}
        - {remedy_id: M2, ground: security_not_restored}
        - {remedy_id: M3, ground: security_not_provided, competitive_owner: yes}
      expect: [review, not applicable, not applicable]
