# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. We can see no change of effect.
  Whoever must act moves to the front of each sentence, and in 5(1) and 5(2) "advise" becomes "notify".
rewords: [1(a)(i), 2(2), 3(1), "4", 5(1), 5(2), 5(3), 6(1), "8"]
