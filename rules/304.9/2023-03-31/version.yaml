# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. A wind facility needs one set of
  instruments where it needed two. Numbers given in both words and digits seem to lose one form, with no effect.
rewords: [3(2), 4(2), 4(3)(a), 5(3), 5(4), 8(3)]
