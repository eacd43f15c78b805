# yaml-language-server: $schema=../../schemas/section.schema.json
section: "204.3"
title: Dispatch Down Service Restatements
