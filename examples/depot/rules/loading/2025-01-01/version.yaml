# yaml-language-server: $schema=../../../../../schemas/version.schema.json
source: The depot's handbook, first edition.
