# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "6"
  says: The appendices are a map of the regions and a sample of the report. constraint_cost_reports reads that layout.
  see: "5"
