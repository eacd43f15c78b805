# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "3"
  says: An applicant must send the completed form (a), and with it the participation fee, which is not refunded (b).
  binds: participant
  reading: We do not hold the schedule of fees, so the amount is not tested.
  for each: events
  needs: contents
  define:
    applied_in_full: includes(contents, "application form", "participation fee")
  when: event is pool_application_received
  require: applied_in_full
  finding:
    - {when: applied_in_full, say: "The application {matter} came with both."}
    - when: not applied_in_full
      say: 'The application {matter} lacks: {lacking(contents, "application form", "participation fee")}.'
  examples:
    - given:
        - {event_id: A, event: pool_application_received, contents: application form; participation fee}
        - {event_id: B1, event: pool_application_received, contents: application form}
        - {event_id: B2, event: pool_application_received, contents: participation fee}
        - {event_id: B3, event: pool_application_received, contents: ""}
        - {event_id: C, event: note, contents: application form}
      expect: [pass, fail, fail, unknown, not applicable]
