# yaml-language-server: $schema=../../schemas/section.schema.json
section: "201.3"
title: Offer Control Information
