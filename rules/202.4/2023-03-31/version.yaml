# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. The spent transition of 2016 goes, and
  the later subsections move up by two. The stale reference in what is now 6(2)(c) is mended. Numbers seem to lose their
  spelt-out form.
removes: ["3", "4"]
renumbers: {"5": "3", "6": "4", "7": "5", "8": "6", "9": "7", "10": "8"}
rewords:
  ["2", 3(1), 3(4)(a), 3(4)(b), 3(5), 4(3)(b), 4(4), 5(2), 5(2)(a), 5(2)(b), 5(3), 6(1), 6(2)(a), 6(2)(c), 7(1), 7(2),
   7(3)]
