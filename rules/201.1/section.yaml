# yaml-language-server: $schema=../../schemas/section.schema.json
section: "201.1"
title: Pool Participant Registration
adds codes:
  event:
    pool_trading_began: The participant starts to exchange energy through the pool, or to provide ancillary services.
    pool_application_received: >
      The ISO receives an application to register. Its contents are "application form" and "participation fee".
    pool_application_acknowledged: The ISO acknowledges it in writing.
    pool_application_queried: The ISO asks in writing for more information, or for a deficiency to be put right.
    pool_application_clarified: The applicant supplies all that the ISO was waiting for.
    pool_application_approved: The ISO gives written notice that it approves the application.
    pool_application_rejected: The ISO gives written notice that it rejects the application.
    pool_update_received: The ISO receives an update to a registration, which brings no new technical requirement.
    pool_technical_update_received: The ISO receives an update that does bring one.
    pool_update_processed: The ISO finishes processing an update.
    pool_eligibility_doubted: The ISO finds grounds to think a pool participant no longer eligible.
    pool_eligibility_notice_given: The ISO says so in writing, and invites an explanation.
    pool_registration_suspended: The ISO suspends the registration for want of eligibility.
    pool_registration_revoked: The ISO terminates it for want of eligibility.
    pool_registration_terminated: The ISO terminates it for any other reason, or at the participant's wish.
    pool_exit_notified: >
      The participant gives written notice that it will leave the pool on effective_on. Its contents are
      "asset retirement".
    pool_obligations_settled: The participant's last financial obligation is met, and the ISO has no exposure left.
    pool_security_released: The ISO releases the last of the participant's financial security.
    pool_registration_reinstated: A participant whose registration was terminated becomes a pool participant again.
    pool_registration_renewed: The ISO renews a registration from effective_on, or else from that day.
