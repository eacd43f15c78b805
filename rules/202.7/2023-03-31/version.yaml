# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. We can see no change of effect. The ISO
  moves to the front of 4(b), 4(c), 5(1) and 11(1), and numbers in 5(2), 11(1) and 11(2) seem to lose their spelt-out
  form. The stale references to 201.6 and 103.6 remain.
