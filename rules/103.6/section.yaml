# yaml-language-server: $schema=../../schemas/section.schema.json
section: "103.6"
title: ISO Fees and Charges
