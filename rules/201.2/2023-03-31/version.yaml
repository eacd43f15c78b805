# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. We can see no change of effect.
  The ISO moves to the front of 2(4), and 2(2) seems to gain the first digit of its reference to 2(1).
rewords: [2(2), 2(4)]
