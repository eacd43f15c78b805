# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 4(1)
  says: A participant that cannot acknowledge dispatches electronically must tell the ISO by voice at once.
  binds: participant
  reading: >
    The text allows no time, so we ask about any delay, and fail only where the ISO was never told. We take a notice to
    have been spoken.
  for each: events
  define:
    link_notices: every one in events with same matter where one.event is dispatch_link_notice
    link_notice: earliest one in link_notices by occurred_at
    link_notified: (count of one in link_notices) > 0
  when: event is dispatch_link_lost
  require: >
    link_notified and (link_notice.occurred_at is no earlier than occurred_at
      or unknown "the notice in {matter} is dated before the participant knew of the trouble")
  review when: link_notified and link_notice.occurred_at is after occurred_at
  due: occurred_on
  done: link_notified
  owes: Tell the ISO that dispatches cannot be acknowledged ({matter})
  finding:
    - {when: link_notified, say: "It knew at {occurred_at}, and told the ISO at {link_notice.occurred_at}."}
    - {when: not link_notified, say: The records hold no notice to the ISO.}
  ask: Was that immediate?
  examples:
    - given:
        - {event_id: V1, matter: A, event: dispatch_link_lost, occurred_at: 2024-03-04 14:00}
        - {event_id: V2, matter: B, event: dispatch_link_lost, occurred_at: 2024-03-04 14:00}
        - {event_id: V3, matter: C, event: dispatch_link_lost, occurred_at: 2024-03-04 14:00}
        - {event_id: V4, matter: A, event: dispatch_link_notice, occurred_at: 2024-03-04 14:00}
        - {event_id: V5, matter: A, event: dispatch_link_notice, occurred_at: 2024-03-04 14:09}
        - {event_id: V6, matter: B, event: dispatch_link_notice, occurred_at: 2024-03-04 14:01}
        - {event_id: V7, matter: D, event: dispatch_link_lost, occurred_at: 2024-03-04 14:00}
        - {event_id: V8, matter: D, event: dispatch_link_notice, occurred_at: 2024-03-04 13:59}
      expect: [pass, review, fail, not applicable, not applicable, not applicable, unknown, not applicable]

- clause: 4(1)(a)
  says: As soon as practicable, it must give the reasons.
  binds: participant
  reading: >
    The items of (a) to (c) may come in several notices. No time is set for them, so we ask about one that is missing.
  for each: events
  define:
    gave_reasons: any one in link_notices where includes(one.contents, "reasons")
  when: event is dispatch_link_lost and link_notified
  needs: contents
  require: gave_reasons
  if missed: review
  finding:
    - {when: gave_reasons, say: A notice gave the reasons.}
    - {when: not gave_reasons, say: No notice gave the reasons.}
  ask: Is it not yet practicable to give them?
  examples:
    - given:
        - {event_id: V1, matter: A, event: dispatch_link_lost}
        - {event_id: V2, matter: B, event: dispatch_link_lost}
        - {event_id: V3, matter: C, event: dispatch_link_lost}
        - {event_id: V4, matter: A, event: dispatch_link_notice, contents: reasons}
        - {event_id: V5, matter: B, event: dispatch_link_notice, contents: apology}
      expect: [pass, review, not applicable, not applicable, not applicable]

- clause: 4(1)(b)
  says: It must also say how long it expects this to last.
  binds: participant
  for each: events
  needs: contents
  define:
    gave_duration: any one in link_notices where includes(one.contents, "expected duration")
  when: event is dispatch_link_lost and link_notified
  require: gave_duration
  if missed: review
  finding:
    - {when: gave_duration, say: A notice gave the expected duration.}
    - {when: not gave_duration, say: No notice gave the expected duration.}
  ask: Is it not yet practicable to give it?
  examples:
    - given:
        - {event_id: V1, matter: A, event: dispatch_link_lost}
        - {event_id: V2, matter: B, event: dispatch_link_lost}
        - {event_id: V3, matter: C, event: dispatch_link_lost}
        - {event_id: V4, matter: A, event: dispatch_link_notice, contents: expected duration}
        - {event_id: V5, matter: B, event: dispatch_link_notice, contents: apology}
      expect: [pass, review, not applicable, not applicable, not applicable]

- clause: 4(1)(c)
  says: It must also give its plan for putting it right.
  binds: participant
  for each: events
  needs: contents
  define:
    gave_plan: any one in link_notices where includes(one.contents, "action plan")
  when: event is dispatch_link_lost and link_notified
  require: gave_plan
  if missed: review
  finding:
    - {when: gave_plan, say: A notice gave the action plan.}
    - {when: not gave_plan, say: No notice gave the action plan.}
  ask: Is it not yet practicable to give it?
  examples:
    - given:
        - {event_id: V1, matter: A, event: dispatch_link_lost}
        - {event_id: V2, matter: B, event: dispatch_link_lost}
        - {event_id: V3, matter: C, event: dispatch_link_lost}
        - {event_id: V4, matter: A, event: dispatch_link_notice, contents: action plan}
        - {event_id: V5, matter: B, event: dispatch_link_notice, contents: apology}
      expect: [pass, review, not applicable, not applicable, not applicable]

- clause: 4(1)(d)
  says: It must tell the ISO when the trouble is over.
  binds: participant
  for each: events
  define:
    link_restorations: every one in events with same matter where one.event is dispatch_link_restored
  when: >
    event is dispatch_link_lost
    and not (any one in link_restorations where one.occurred_on is no earlier than occurred_on
      and not (known(one.occurred_at - occurred_at) and one.occurred_at is before occurred_at))
  finding: The records hold no notice that it is over.
  ask: Is the participant still unable to acknowledge electronically?
  examples:
    - given:
        - {event_id: V1, matter: A, event: dispatch_link_lost}
        - {event_id: V2, matter: B, event: dispatch_link_lost}
        - {event_id: V3, matter: A, event: dispatch_link_restored}
        - {event_id: V4, matter: B, event: dispatch_link_notice}
        - {event_id: V5, matter: C, event: dispatch_link_lost, occurred_at: 2024-03-04 14:00}
        - {event_id: V6, matter: C, event: dispatch_link_restored, occurred_at: 2024-03-04 13:59}
        - {event_id: V7, matter: D, event: dispatch_link_lost, occurred_at: 2024-03-04 14:00}
        - {event_id: V8, matter: D, event: dispatch_link_restored, occurred_at: 2024-03-04 14:00}
      expect: [not applicable, review, not applicable, not applicable, review, not applicable, not applicable,
        not applicable]

- clause: 4(2)
  says: If the trouble lasts longer than expected, the participant must keep the ISO up to date.
  binds: participant
  for each: events
  when: event is dispatch_link_lost
  ask: Did it last longer than expected, and if so, was the ISO given new estimates?
  examples:
    - given:
        - {event_id: V1, matter: A, event: dispatch_link_lost}
        - {event_id: V2, matter: A, event: dispatch_link_notice}
      expect: [review, not applicable]
