# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. We can see no change of effect. The ISO
  moves to the front of 4(b), 4(c), 5(1) and 11(1). A number that is given in both words and digits is taken to lose one
  form, as in the clean copy of 203.6. Only that puts 8(1)(b), 13(3) and 13(4) in the list. The stale references to
  201.6 and 103.6 remain.
rewords: [4(b), 4(c), 5(1), 5(2), 8(1)(b), 11(1), 11(2), 13(3), 13(4)]
