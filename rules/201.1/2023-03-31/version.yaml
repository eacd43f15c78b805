# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. We can see no change of effect. Whoever
  must act moves to the front of each sentence, "who" becomes "that", and the two cases of 11 become paragraphs.
rewords: ["2", "4", 5(3), 5(5), 8(1), 8(2), 8(3), "9", "11"]
