# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We assume the date of the other amended sections, and have not confirmed it for this one. The only edit that we can
  see, in 3(2)(a), is of style.
rewords: [3(2)(a)]
