# yaml-language-server: $schema=../../schemas/section.schema.json
section: "103.3"
title: Financial Security Requirements
later editions: [2024-05-02]
