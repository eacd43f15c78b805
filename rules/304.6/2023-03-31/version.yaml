# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. We can see no change of effect. A number
  that is given in both words and digits is taken to lose one form, as in the clean copy of 203.6.
rewords: [2(1), 2(2)]
