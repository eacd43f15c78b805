# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. The rewordings come from comparing the
  blackline with the clean copy, so an edit that only adds words may be missed.
removes: [5(4)]
rewords:
  [4(3), 5(1), 5(2)(b), 5(3), 6(1), 6(2), 6(3), 6(3)(a), 6(3)(b), 6(4)(a), 6(4)(i), 6(4)(ii), 7(2), 7(3), 7(4)(b), 7(5),
   8(1), 8(3), 8(6), 9(b), 10(1), 10(1)(b), 10(2)(e)(i), 10(2)(e)(ii), 10(3), 10(3)(a), 10(4), 11(1)]
