# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "2"
  without: [when]
  examples:
    - given:
        - {asset: G1, start_up_hours: 36}
        - {asset: G2, start_up_hours: 36.01}
        - {asset: G3, start_up_hours: ""}
      expect: [pass, fail, unknown]
