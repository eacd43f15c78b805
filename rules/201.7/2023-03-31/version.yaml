# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. Interchange transactions may have lost
  their time limit in 5(a).
rewords: [5(a)]
