# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. We can see no change of effect. 3(1)
  turns to the active voice, and the ISO moves to the front of 5(2) and 7. We take the number in 2(c) to lose its
  spelt-out form, though our copy cannot show it.
rewords: [2(c), 3(1), 3(1)(a), 3(1)(b), 5(2), "7"]
