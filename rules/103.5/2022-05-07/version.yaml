# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The blackline of January 2023. Our copy shows little of what it deleted, so the older words may have differed.
