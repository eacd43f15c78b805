# yaml-language-server: $schema=../../schemas/section.schema.json
section: "201.9"
title: Requirements for a Generating Unit Subject to a Power Purchase Arrangement
adds codes:
  event:
    ppa_terminated: >
      The Balancing Pool ends the power purchase arrangement of a unit whose owner has no agreement for system access
      service.
    ppa_owner_settlement_began: The ISO starts to settle with that owner, for amounts that arise from effective_on.
