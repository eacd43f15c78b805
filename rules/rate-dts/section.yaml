# yaml-language-server: $schema=../../schemas/section.schema.json
section: Rate DTS
title: The transmission constraint rebalancing charge, under Rate DTS and Rate FTS
also cited as: [Rate FTS]
