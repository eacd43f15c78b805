# yaml-language-server: $schema=../../schemas/section.schema.json
section: "507.1"
title: Open Access Requirements for Proposed Interties
adds codes:
  event:
    intertie_proposed: Someone proposes to build an intertie, or to raise the path rating of one.
    intertie_notice_in_alberta: The proponent's public notice appears in Alberta newspapers.
    intertie_notice_elsewhere: It has now appeared in newspapers of each other place that the intertie will reach.
    intertie_session_in_alberta: The proponent holds a public information session in Alberta.
    intertie_session_elsewhere: It has now held one in each other place that the intertie will reach.
    intertie_terms_published: The proponent makes its terms and conditions of access public.
    intertie_terms_filed: It files its terms and conditions under the Transmission Regulation.
    intertie_capacity_acquired: Someone acquires capacity on the intertie.
    intertie_holders_published: The proponent publishes who has acquired capacity, and how much.
    intertie_affiliate_took_part: An affiliate of the proponent takes part in the process for capacity.
    intertie_affiliate_disclosed: The proponent makes that public.
    intertie_affiliate_cleared: The proponent confirms that the affiliate had no advantage.
    intertie_records_requested: The ISO gives notice that it wants to see the proponent's books and records.
