# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. We can see no change of effect. In 7(3)
  "practical" becomes "practicable", and the numbers in 13 seem to lose one of their two forms.
rewords: [7(3), "13", 13(a)]
