# yaml-language-server: $schema=../../schemas/section.schema.json
section: "304.9"
title: Wind and Solar Aggregated Generating Facility Forecasting
later editions: [2024-04-01]
