# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We assume the date of the other amended sections, and have not confirmed it for this one. We can see no change of
  effect. A number that is given in both words and digits is taken to lose one form, as in the clean copy of 203.6. Only
  that puts 4, 7(1) and 7(4) in the list.
rewords: [1(a), "4", 5(1), 7(1), 7(4), 8(1), "10"]
