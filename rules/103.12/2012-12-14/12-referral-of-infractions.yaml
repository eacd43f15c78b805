# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 12(1)
  says: The ISO must refer a suspected breach of the load settlement rules to the Commission, in writing.
  binds: ISO
  reading: >
    The duty gives way to the Act and the Commission's rules, which we do not hold, and it has no deadline.
    A suspicion that has not been referred is a question.
  for each: events
  when: event is infraction_suspected
  require: any one in sequel where one.event is infraction_referred
  if missed: review
  finding: In {matter}, the ISO came to suspect a breach on {occurred_on}.
  ask: The records show no referral. Is one on its way, or does the law excuse it?
  examples:
    - given:
        - {event_id: A, matter: A, event: infraction_suspected}
        - {event_id: A2, matter: A, event: infraction_referred, occurred_on: 2024-06-20}
        - {event_id: B, matter: B, event: infraction_suspected}
      expect: [pass, not applicable, review]

- clause: 12(2)
  says: When it refers a matter, the ISO must tell the participant in writing.
  binds: ISO
  cites: 12(1)
  reading: >
    The notice is owed "when" the matter is referred. One on the same day meets that, and any other is a question. With
    no notice at all, the ISO fails once that day is over.
  for each: events
  define:
    infraction_notices: every one in affair where one.event is infraction_referral_notified
    infraction_told: any one in infraction_notices
    infraction_told_that_day: any one in infraction_notices with same occurred_on
  when: event is infraction_referred
  require: infraction_told_that_day
  review when: infraction_told and not infraction_told_that_day
  pending when: date(now) is no later than occurred_on
  due: occurred_on
  done: infraction_told
  owes: Tell {participant} that {matter} has been referred
  finding:
    - The ISO referred {matter} to the Commission on {occurred_on}.
    - when: infraction_told
      say: It told the participant on {latest of one.occurred_on for each one in infraction_notices}.
    - {when: not infraction_told, say: It has not told the participant.}
  ask: Was the notice close enough to the referral?
  examples:
    - now: 2024-06-05 23:59
      given:
        - {event_id: A, matter: A, event: infraction_referred}
        - {event_id: B, matter: B, event: infraction_referred}
        - {event_id: C, matter: C, event: infraction_referred, occurred_on: 2024-06-04}
        - {event_id: D1, matter: D, event: infraction_referred, occurred_on: 2024-06-05}
        - {event_id: D2, matter: D, event: infraction_referred, occurred_on: 2024-06-06}
        - {event_id: A2, matter: A, event: infraction_referral_notified}
        - {event_id: B2, matter: B, event: infraction_referral_notified, occurred_on: 2024-06-04}
      expect: [pass, review, fail, pending, pending, not applicable, not applicable]
