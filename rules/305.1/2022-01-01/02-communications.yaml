# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 2(1)
  says: The ISO must tell the market when it declares, modifies or ends an alert.
  binds: ISO
  reading: >
    No time is set. We pass a day on which the matter has an announcement for each change, unless their times show that
    none followed this one. Any other day is for a person to judge.
  for each: events
  define:
    same_day: every one in events with same (matter, occurred_on)
    alert_changes: count of one in same_day where one.event is energy_alert_changed
    announcements: every one in same_day where one.event is energy_alert_announced
    announcement_count: count of one in announcements
    announced_after: >
      any one in announcements
      where occurred_at is blank or one.occurred_at is blank or one.occurred_at is no earlier than occurred_at
  when: event is energy_alert_changed
  require: announcement_count >= alert_changes and announced_after
  if missed: review
  finding:
    - "On {occurred_on}, changes to the alert: {alert_changes}; announcements: {announcement_count}."
    - {when: not announced_after, say: None follows this change.}
  ask: Did the ISO tell market participants of this change?
  examples:
    - name: announced, announced too early, one for two changes, and on another day
      given:
        - {event_id: A1, matter: A, event: energy_alert_changed, occurred_at: 2024-06-03 10:00}
        - {event_id: A2, matter: A, event: energy_alert_announced, occurred_at: 2024-06-03 10:00}
        - {event_id: B1, matter: B, event: energy_alert_changed, occurred_at: 2024-06-03 10:00}
        - {event_id: C1, matter: C, event: energy_alert_changed}
        - {event_id: D1, matter: D, event: energy_alert_changed}
        - {event_id: E1, matter: E, event: energy_alert_changed}
        - {event_id: F1, matter: F, event: energy_alert_changed, occurred_at: 2024-06-03 10:00}
      with:
        events:
          - {event_id: B2, matter: B, event: energy_alert_announced, occurred_at: 2024-06-03 09:59}
          - {event_id: C2, matter: C, event: energy_alert_changed}
          - {event_id: C3, matter: C, event: energy_alert_announced}
          - {event_id: D2, matter: D, event: energy_alert_announced, occurred_on: 2024-06-04}
          - {event_id: E2, matter: E, event: energy_alert_announced, occurred_at: 2024-06-03 10:00}
          - {event_id: E3, matter: E, event: energy_alert_announced, occurred_at: 2024-06-03 11:00}
          - {event_id: F2, matter: F, event: energy_alert_announced}
      expect: [pass, not applicable, review, review, review, pass, pass]

- clause: 2(2)
  says: A participant must pass an alert on inside its own organization, as fits.
  binds: participant
  for each: events
  when: event is energy_alert_received
  finding: The participant learned of an alert on {occurred_on}.
  ask: Did it pass the alert on to those of its people who needed to know?
  examples:
    - name: an alert that is received raises the question
      given:
        - {event_id: A1, matter: A, event: energy_alert_received}
        - {event_id: A2, matter: A, event: energy_alert_changed}
      expect: [review, not applicable]

- clause: 2(3)
  says: >
    A participant must tell the ISO, by voice, of work that makes it likelier that generation or an intertie trips, or
    that generation is constrained.
  binds: participant
  reading: >
    The text sets no time, and does not say that it holds only during an alert, though the section's title suggests so.
    We pass a notice that comes by the start of the work, and leave any other case to a person. A notice is for one job,
    so it must come on a later day than any earlier job in the same matter.
  for each: events
  define:
    earlier_jobs: >
      every one in events with same matter
      where one.event is trip_risk_work_begun and one.occurred_on is before occurred_on
    follows_a_job: any one in earlier_jobs
    last_job_on: latest of one.occurred_on for each one in earlier_jobs
    work_notices: >
      every one in events with same matter
      where one.event is trip_risk_work_notified and (not follows_a_job or one.occurred_on is after last_job_on)
    work_notified: any one in work_notices
  when: event is trip_risk_work_begun
  require: >
    any one in work_notices
    where one.occurred_on is no later than occurred_on
    and (occurred_at is blank or one.occurred_at is blank or one.occurred_at is no later than occurred_at)
  if missed: review
  finding:
    - The work began on {occurred_on}.
    - {when: work_notified, say: "The ISO was told on {earliest of one.occurred_on for each one in work_notices}."}
    - {when: not work_notified, say: No notice of this work is recorded.}
  ask: No notice came by the start of the work. Was an alert in force, and was the ISO told in good time?
  examples:
    - name: by the start, after it, and not at all
      given:
        - {event_id: A1, matter: A, event: trip_risk_work_begun, occurred_at: 2024-06-03 10:00}
        - {event_id: A2, matter: A, event: trip_risk_work_notified, occurred_at: 2024-06-03 10:00}
        - {event_id: B1, matter: B, event: trip_risk_work_begun, occurred_at: 2024-06-03 10:00}
        - {event_id: C1, matter: C, event: trip_risk_work_begun}
        - {event_id: D1, matter: D, event: trip_risk_work_begun}
        - {event_id: E1, matter: E, event: trip_risk_work_begun, occurred_at: 2024-06-03 10:00}
        - {event_id: F1, matter: F, event: trip_risk_work_begun}
        - {event_id: D3, matter: D, event: trip_risk_work_begun, occurred_on: 2024-06-10}
        - {event_id: G3, matter: G, event: trip_risk_work_begun, occurred_on: 2024-06-10}
        - {event_id: H3, matter: H, event: trip_risk_work_begun, occurred_on: 2024-06-10}
      with:
        events:
          - {event_id: B2, matter: B, event: trip_risk_work_notified, occurred_at: 2024-06-03 10:01}
          - {event_id: C2, matter: C, event: trip_risk_work_notified, occurred_on: 2024-06-04}
          - {event_id: D2, matter: D, event: trip_risk_work_notified, occurred_at: 2024-06-03 10:00}
          - {event_id: E2, matter: E, event: trip_risk_work_notified, occurred_on: 2024-06-02}
          - {event_id: G1, matter: G, event: trip_risk_work_begun}
          - {event_id: G2, matter: G, event: trip_risk_work_notified, occurred_on: 2024-06-04}
          - {event_id: H0, matter: H, event: trip_risk_work_begun}
          - {event_id: H1, matter: H, event: trip_risk_work_notified, occurred_on: 2024-06-04}
          - {event_id: H2, matter: H, event: trip_risk_work_begun, occurred_on: 2024-06-05}
      expect: [pass, not applicable, review, review, pass, pass, review, review, pass, review]
