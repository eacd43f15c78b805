# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. We can see no change of effect. "Super
  peak" seems to gain a hyphen, and we take the numbers to lose their spelt-out form, though our copy cannot show it.
rewords: ["1", 2(3), 3(1), 3(2)(b)(i), 3(2)(c)(i), 3(2)(c)(ii), 3(2)(c)(iii), 3(2)(f)]
