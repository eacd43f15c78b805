# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "2"
  says: >
    The ISO may declare limited operations (c) and use their procedures (d) only if it has lost the merit order, because
    its tools are down (a) or it has had to leave its control centre for the back-up one (b).
  binds: ISO
  cites: "3"
  for each: market_declarations
  when: override is limited_operations
  require: ground is one of (tools_unavailable, evacuation)
  finding: The ISO limited operations on the ground of {ground}.
  examples:
    - given:
        - {override: limited_operations, declared_at: 2024-06-01 10:00, ground: tools_unavailable}
        - {override: limited_operations, declared_at: 2024-06-02 10:00, ground: evacuation}
        - {override: limited_operations, declared_at: 2024-06-03 10:00, ground: islanding}
        - {override: limited_operations, declared_at: 2024-06-04 10:00, ground: other}
        - {override: market_suspension}
      expect: [pass, pass, fail, fail, not applicable]

- clause: "2"
  part: impediment
  says: The loss of the merit order must be a material obstacle to dispatching.
  binds: ISO
  for each: price_overrides
  when: override is limited_operations
  ask: Had the ISO lost the usual energy merit order, and did that materially hinder it in dispatching?
  examples:
    - given: {override: [limited_operations, market_suspension, firm_load_shed]}
      expect: [review, not applicable, not applicable]
