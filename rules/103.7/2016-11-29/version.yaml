# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The text before the amendments, recovered from the blackline of January 2023.
