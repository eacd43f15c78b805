# yaml-language-server: $schema=../../schemas/section.schema.json
section: "103.14"
title: Waivers and Variances
later editions: [2024-04-01]
adds codes:
  event:
    waiver_requested: A participant asked for a waiver or variance. contents lists its grounds, and iso_form.
    waiver_request_acknowledged: The ISO confirmed that it had the request.
    waiver_information_requested: The ISO asked for more information or a revised request, by due_on if it set a day.
    waiver_information_provided: The participant answered.
    waiver_granted: The ISO granted all or part of the request in writing, from effective_on.
    waiver_denied: The ISO refused the request in writing. contents lists reasons, if it gave them.
    waiver_facts_changed: The participant learned that material facts had changed for a request or a waiver.
    waiver_change_notified: It told the ISO of that change.
    waiver_transfer_consented: The ISO agreed in writing to a transfer.
    waiver_transfer_refused: The ISO would not agree to a transfer.
    waiver_transferred: The waiver passed to another holder.
    waiver_amended_or_revoked: The ISO gave notice that it would amend or revoke the waiver, from effective_on.
