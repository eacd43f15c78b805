# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 7(3)
  figures:
    validation_standard: '"INT-006-AB-4"'
