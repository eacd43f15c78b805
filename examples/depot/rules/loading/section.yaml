# yaml-language-server: $schema=../../../../schemas/section.schema.json
section: Loading
title: Manifests, weights and receipts
