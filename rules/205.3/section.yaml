# yaml-language-server: $schema=../../schemas/section.schema.json
section: "205.3"
title: Restatements for Operating Reserve
