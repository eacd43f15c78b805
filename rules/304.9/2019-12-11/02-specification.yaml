# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "2"
  says: The ISO must approve a written functional specification for a facility and its connection.
  binds: ISO
  reading: We test that one was approved, and not what it says.
  for each: forecast_facilities
  needs: specification_approved
  when: covered
  require: specification_approved
  finding: "Approved specification for {facility}: {specification_approved}."
  examples:
    - given:
        - {facility: W1, specification_approved: "yes", capability_mw: 5}
        - {facility: W2, specification_approved: "no"}
        - {facility: W3, specification_approved: "no", capability_mw: 4}
      expect: [pass, fail, not applicable]
