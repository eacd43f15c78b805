# yaml-language-server: $schema=../../../schemas/version.schema.json
source: Information Document 2016-017T as amended on 2016-09-28, which its history calls administrative.
caveat: >
  This rests on Information Document 2016-017T, which is not authoritative. Section 13 of the ISO tariff, on statements
  and settlement, governs.
