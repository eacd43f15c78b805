# yaml-language-server: $schema=../../schemas/section.schema.json
section: "204.1"
title: Offers for Dispatch Down Service
