# yaml-language-server: $schema=../../schemas/section.schema.json
section: "305.4"
title: System Security
adds codes:
  event:
    system_security_threatened: A threat to system security arises, or the system leaves a safe and reliable state.
    system_emergency_began: A system emergency starts.
    system_emergency_told_to_owners: The ISO tells the affected owners of transmission facilities.
    system_emergency_told_to_pool: The ISO tells all pool participants.
    system_risk_found: A participant learns of something at its facilities that could harm security or delivery.
    system_risk_notified: It tells the ISO of that.
