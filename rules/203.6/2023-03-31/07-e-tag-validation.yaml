# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 7(3)
  says: The ISO must validate tags against the reliability standard on interchange, INT-006-AB-4.
  figures:
    validation_standard: '"INT-006-AB-4"'
