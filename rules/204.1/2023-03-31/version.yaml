# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. Only the wording changes. The prices of
  3(2)(a) lose their spelt-out form, and we take the other numbers to do so too, though our copy cannot show it.
rewords: [2(2)(a), 2(2)(b), 3(2)(a), 3(2)(b)]
