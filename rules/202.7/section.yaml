# yaml-language-server: $schema=../../schemas/section.schema.json
section: "202.7"
title: Markets Suspension or Limited Markets Operations
