# yaml-language-server: $schema=../../schemas/section.schema.json
section: "201.7"
title: Dispatches
later editions: [2024-05-31]
adds codes:
  event:
    dispatch_link_lost: A participant learns that it cannot acknowledge dispatches electronically.
    dispatch_link_notice: It tells the ISO so. The contents are reasons, expected duration and action plan.
    dispatch_link_restored: It tells the ISO that it can acknowledge electronically again.
