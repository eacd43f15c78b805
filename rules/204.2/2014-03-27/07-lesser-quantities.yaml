# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "7"
  says: >
    The ISO may dispatch less than the formulas give while energy dispatch stands at the reference price: on the way up
    as it ends the service (a), and on the way down as it starts it (b).
  binds: ISO
  notwithstanding: ["5", "6"]
  reading: The text gives the period of (b) no end. A shortfall in a row marked as a transition goes to a person.
