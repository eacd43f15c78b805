# yaml-language-server: $schema=../../schemas/section.schema.json
section: ID 2016-017T
title: Posting the figures behind the transmission constraint rebalancing charge
