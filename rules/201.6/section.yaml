# yaml-language-server: $schema=../../schemas/section.schema.json
section: "201.6"
title: Pricing
