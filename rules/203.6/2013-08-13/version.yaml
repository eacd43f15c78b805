# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The initial release, recovered from the blackline of January 2023 and its clean copy.
