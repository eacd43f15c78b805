# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. The participant moves to the front of
  2(1), and 3(3)(b) speaks of notifying where it spoke of advising.
rewords: [2(1), 3(3)(b)]
