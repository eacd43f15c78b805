# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. We can see no change of effect.
  The ISO moves to the front of 2(1) and 2(5), "who" becomes "that" in 1(a), and the number in 2(3) seems to lose its
  spelt-out form.
rewords: [1(a), 2(1), 2(3), 2(5)]
