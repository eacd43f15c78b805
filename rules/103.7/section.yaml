# yaml-language-server: $schema=../../schemas/section.schema.json
section: "103.7"
title: Financial Default and Remedies
later editions: [2024-05-02]
