# yaml-language-server: $schema=../../schemas/section.schema.json
section: "205.1"
title: Offers for Operating Reserve
