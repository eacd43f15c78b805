# yaml-language-server: $schema=../../schemas/section.schema.json
section: "203.2"
title: Issuing Dispatches for Energy
