# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "4"
  says: >
    The ISO must process the application of anyone who is eligible. That takes financial standing and security (a), an
    agreement for meter data or system access (b), no debts from an earlier registration (c), and for ancillary services
    a contract and the technical requirements (d).
  binds: ISO
  cites: "3"
  reading: The criteria are put to a person when an application is approved. Subsection 5 tests the processing.
  for each: events
  when: event is pool_application_approved
  finding: The ISO approved the application {matter} on {occurred_on}.
  ask: Was it complete, and had the applicant met each of the criteria that apply to it?
  examples:
    - given:
        - {event_id: A, event: pool_application_approved}
        - {event_id: B, event: pool_application_rejected}
      expect: [review, not applicable]
