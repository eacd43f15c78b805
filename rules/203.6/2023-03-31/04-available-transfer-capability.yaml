# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 4(3)
  says: When a path's available capability changes, the ISO must publish that at the first practicable moment.
  ask: Was it practicable to post the change sooner?
