# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: The date is inferred from a public catalogue of the AESO's editions (hmazin/Power_System_Standards).
removes: [5(4)]
