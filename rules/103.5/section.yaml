# yaml-language-server: $schema=../../schemas/section.schema.json
section: "103.5"
title: Net Settlement Instruction
