# yaml-language-server: $schema=../../schemas/section.schema.json
section: "203.6"
title: Available Transfer Capability and Transfer Path Management
