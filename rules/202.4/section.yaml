# yaml-language-server: $schema=../../schemas/section.schema.json
section: "202.4"
title: Managing Long Lead Time Assets
later editions: [2024-07-01]
adds codes:
  event:
    lead_time_sync_call: The participant told the ISO by voice that a long lead time asset would synchronize.
    lead_time_synchronized: A long lead time asset synchronized.
    lead_time_energy_request: The ISO asked how much more a synchronized long lead time asset could give.
    lead_time_energy_declared: The participant declared that amount.
