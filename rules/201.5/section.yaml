# yaml-language-server: $schema=../../schemas/section.schema.json
section: "201.5"
title: Block Allocation
