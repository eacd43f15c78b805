# yaml-language-server: $schema=../../schemas/section.schema.json
section: "201.4"
title: Submission Methods and Coordination of Submissions
adds codes:
  event:
    trading_system_change: The ISO changed the Energy Trading System.
    conflicting_submissions: A participant's submissions led to dispatches that it could not all follow.
