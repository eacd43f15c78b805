# yaml-language-server: $schema=../../schemas/section.schema.json
section: "204.2"
title: Issuing Dispatches for Dispatch Down Service
