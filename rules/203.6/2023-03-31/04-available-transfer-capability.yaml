# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 4(3)
  says: A change to a path's available capability must be posted as soon as is practicable.
  ask: Was it practicable to post the change sooner?
