# yaml-language-server: $schema=../../../schemas/version.schema.json
source: Information Document 2016-017T, which describes subsection 5 of both rates. We do not hold the tariff.
caveat: >
  This rests on Information Document 2016-017T, which is not authoritative. Subsection 5 of Rate DTS or Rate FTS in the
  ISO tariff governs.
