# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. We found changes of drafting style, and
  none of substance. A number that is given in both words and digits is taken to lose one form, as in the clean copy of
  203.6. Only that puts 5(b)(v) and 6(2) in the list.
rewords: [1(a), 2(1), 2(2), 2(3), "3", "4", "5", 5(b)(v), 6(1), 6(2), 6(3), "7", "9"]
