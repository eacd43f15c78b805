# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. We can see no change of effect. The ISO
  moves to the front of 3(6), and we take the numbers to lose their spelt-out form, though our copy cannot show it.
rewords: [3(1), 3(5), 3(6), "4", 4(b), 4(d)]
