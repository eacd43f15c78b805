# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. An operational deviation need no longer
  be reported by telephone, and the duty to restate becomes 5(1).
removes: [5(1), 5(2)]
renumbers:
  5(3): 5(1)
rewords: [6(1)(b)(iii)]
