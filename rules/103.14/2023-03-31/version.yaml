# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. We can see no change of effect. 5(c) has
  "notify" for "advise", and "reasonably" is marked in 8(1). The faulty reference in 2(1)(d) remains.
rewords: [5(c), 8(1)]
