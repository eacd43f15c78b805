# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. We can see no change of effect. One word
  changes in 2(1), and the numbers in 2(2)(a) and 3 seem to lose their spelt-out form.
rewords: [2(1), 2(2)(a), "3"]
