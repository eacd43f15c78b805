# yaml-language-server: $schema=../../schemas/section.schema.json
section: "103.12"
title: Compliance Monitoring
adds codes:
  event:
    compliance_information_requested: >
      The ISO asks in writing for information, by due_on. Its contents are "explanation of need".
    compliance_information_provided: The participant hands over the last of that information.
    commission_copy_requested: The Commission asks for a copy of a request for information on load settlement.
    commission_copy_provided: The ISO sends the Commission that copy.
    msa_copy_requested: The Market Surveillance Administrator asks for a copy of any other request for information.
    msa_copy_provided: The ISO sends the Market Surveillance Administrator that copy.
    compliance_complaint_made: The ISO receives a complaint about compliance.
    compliance_complaint_answered: The ISO tells the complainant in writing what it has decided.
    compliance_audit_opened: The ISO decides to audit the participant.
    compliance_audit_draft_sent: The ISO sends its draft report to the participant for comment.
    compliance_audit_reported: >
      The audit report is completed. Its contents are "objective", "scope", "methodology", "contraventions",
      "mitigation" and "confidential information".
    load_settlement_inquiry_ended: The ISO concludes an investigation under the load settlement rules.
    load_settlement_inquiry_reported: >
      The ISO reports on it to the Commission. Its contents are "complaint reference", "summary",
      "information requests", "findings" and "recommendations".
    contravention_suspected: The ISO comes to suspect a breach of the ISO rules or of a reliability standard.
    contravention_referred: The ISO sends the Market Surveillance Administrator a written referral of it.
    contravention_referral_notified: The ISO tells the participant of that referral, in writing.
    infraction_suspected: The ISO comes to suspect a breach of the load settlement rules.
    infraction_referred: The ISO refers it in writing to the Commission.
    infraction_referral_notified: The ISO tells the participant of that referral, in writing.
    compliance_originals_requested: The ISO receives a written request to give back paper originals.
    compliance_originals_returned: The ISO gives them back.
