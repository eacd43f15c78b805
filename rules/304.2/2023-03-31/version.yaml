# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. As worded, 4(1) moves the request
  from the complex's operator to the substation's, and now covers an outage at the complex. That is probably a slip of
  drafting. The rest is style.
rewords: [3(1), 3(2), 4(1), 4(2)]
