# yaml-language-server: $schema=../../schemas/section.schema.json
section: ID TCR
title: Pool price, rebalancing payments and cost reports during a transmission constraint
