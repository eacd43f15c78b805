# yaml-language-server: $schema=../schemas/corrections.schema.json
# For a text copy of the AESO's blackline of 17 January 2023, in which old and new numbers run together.
- {section: "101", starts: Any ISO, number: "3"}
- {section: "202.4", shown: "53", number: "3", was: "5"}
- {section: "203.4", shown: "(35(1))", number: "5(1)", was: "5(3)"}
- {section: "305.1", shown: "(32)", number: "2(2)", was: "2(3)"}
