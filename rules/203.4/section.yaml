# yaml-language-server: $schema=../../schemas/section.schema.json
section: "203.4"
title: Delivery Requirements for Energy
later editions: [2024-05-31]
