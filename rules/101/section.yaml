# yaml-language-server: $schema=../../schemas/section.schema.json
section: "101"
title: Interpretation
also cited as: [Division 101]
adds codes:
  event:
    rule_proceedings_begun: Legal proceedings begin over how an ISO rule applies, what it means or whether it binds.
