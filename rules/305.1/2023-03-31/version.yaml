# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The amended text that went to consultation in January 2023. We do not hold the approved text.
note: >
  We deduced the date from a list of editions at hmazin/Power_System_Standards. The duty to pass an alert on inside an
  organization is dropped. Our copy has lost its strike-through, so we infer that from the next number, shown as (32).
removes: [2(2)]
renumbers:
  2(3): 2(2)
