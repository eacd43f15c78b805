# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 13(1)
  says: The ISO must declare an end to a suspension as soon as the markets can run normally.
  binds: ISO
  see: 13(2)
  for each: price_overrides
  when: override is market_suspension
  finding:
    - {when: lifted_at is blank, say: The suspension has not ended.}
    - {when: lifted_at is not blank, say: "The suspension ended at {lifted_at}."}
  ask: Did it last beyond the return of normal operations? Was any end declared by the best methods to hand?
  examples:
    - given: {override: [market_suspension, limited_operations, firm_load_shed]}
      expect: [review, not applicable, not applicable]

- clause: 13(2)
  says: That declaration must go out by one of the listed methods, and say when the markets resume.
  binds: ISO
  cites: 9(5)
  reading: Whether the method was the best one is asked under 13(1).
  for each: market_declarations
  needs: price_overrides
  define:
    suspension_over: override is market_suspension and ended
  when: suspension_over
  require: end_declared
  finding:
    - {when: end_method is blank, say: "The state ended at {state.lifted_at}, and no declaration said so."}
    - {when: end_method is not blank, say: "The end was declared by {end_method}."}
    - {when: end_method is not blank and stated_resumption is blank, say: It gave no time for resuming.}
  examples:
    - given:
        - {declared_at: 2024-06-03 09:00, end_method: dispatch_system}
        - {declared_at: 2024-06-03 10:00, end_method: telephone_and_writing}
        - {declared_at: 2024-06-03 11:00, end_method: other}
        - {declared_at: 2024-06-03 12:00, end_method: ""}
        - {declared_at: 2024-06-03 13:00, stated_resumption: ""}
        - {declared_at: 2024-06-04 10:00, end_method: ""}
        - {override: limited_operations, end_method: ""}
      with:
        price_overrides:
          - {override: market_suspension, declared_at: 2024-06-03 09:00 .. 2024-06-03 13:00}
          - {override: market_suspension, declared_at: 2024-06-04 10:00, lifted_at: ""}
          - {override: limited_operations}
      expect: [pass, pass, fail, fail, fail, not applicable, not applicable]

- clause: 13(3)
  part: calculation
  says: The preliminary report is due {preliminary_report_time} after the suspension's last day.
  reading: The last day is that of the last suspended minute. A report is in time at any hour of the day it is due.
  for each: price_overrides
  figures:
    preliminary_report_time: 5 business days
  define:
    last_day: date(1 minute before lifted_at)
    preliminary_report_due_on: preliminary_report_time after last_day
  gives:
    preliminary_report_due_on:
      when: override is market_suspension and lifted_at is not blank
      heading: Preliminary report due
  examples:
    - given:
        - {override: market_suspension, declared_at: 2024-06-03 10:00, lifted_at: 2024-06-04 00:00}
        - {override: market_suspension, declared_at: 2024-06-03 11:00, lifted_at: 2024-06-04 00:01}
        - {override: market_suspension, declared_at: 2024-06-29 10:00, lifted_at: 2024-06-29 12:00}
        - {override: market_suspension, declared_at: 2024-07-10 10:00, lifted_at: ""}
        - {override: limited_operations}
      gives:
        - {declared_at: 2024-06-03 10:00, preliminary_report_due_on: 2024-06-10}
        - {declared_at: 2024-06-03 11:00, preliminary_report_due_on: 2024-06-11}
        - {declared_at: 2024-06-29 10:00, preliminary_report_due_on: 2024-07-08}  # a Saturday, then Canada Day
        - {declared_at: 2024-07-10 10:00, preliminary_report_due_on: none}
        - {override: limited_operations, preliminary_report_due_on: none}

- clause: 13(3)
  says: The ISO must put the preliminary report on its website by then.
  binds: ISO
  for each: market_declarations
  needs: [price_overrides, preliminary_report_on]
  when: suspension_over
  require: preliminary_report_on is not blank and preliminary_report_on is no later than state.preliminary_report_due_on
  pending when: preliminary_report_on is blank and date(now) is no later than state.preliminary_report_due_on
  review when: preliminary_report_on is not blank and preliminary_report_on is before state.last_day
  due: state.preliminary_report_due_on
  done: preliminary_report_on is not blank
  owes: Publish the preliminary report on the suspension of {declared_at}
  finding:
    - The suspension ended at {state.lifted_at}, so the report is due by {state.preliminary_report_due_on}.
    - {when: preliminary_report_on is blank, say: It has not been published.}
    - {when: preliminary_report_on is not blank, say: "It was published on {preliminary_report_on}."}
  ask: That is before the suspension ended. Is the date right, and does the report cover all of it?
  setting:
    price_overrides: {override: market_suspension, declared_at: 2024-06-03 09:00 .. 2024-06-03 13:00}
  examples:
    - given:
        - {declared_at: 2024-06-03 09:00, preliminary_report_on: 2024-06-10}
        - {declared_at: 2024-06-03 10:00, preliminary_report_on: 2024-06-11}
        - {declared_at: 2024-06-03 11:00, preliminary_report_on: 2024-06-03}
        - {declared_at: 2024-06-03 12:00, preliminary_report_on: 2024-06-02}
        - {declared_at: 2024-06-03 13:00, preliminary_report_on: ""}
        - {declared_at: 2024-06-03 14:00, preliminary_report_on: 2024-06-10}  # not in price_overrides
        - {override: limited_operations, preliminary_report_on: ""}
      now: 2024-06-10 23:59
      expect: [pass, fail, pass, review, pending, unknown, not applicable]
    - {given: {declared_at: 2024-06-03 09:00, preliminary_report_on: ""}, now: 2024-06-11 00:00, expect: fail}

- clause: 13(3)
  part: contents
  says: The preliminary report must sum up what led to the suspension.
  binds: ISO
  for each: market_declarations
  needs: [preliminary_report_on, summarises_causes]
  when: override is market_suspension and preliminary_report_on is not blank
  require: summarises_causes
  finding: "The report of {preliminary_report_on} sums up the causes: {summarises_causes}."
  examples:
    - given:
        - {declared_at: 2024-06-03 09:00, preliminary_report_on: 2024-06-10, summarises_causes: "yes"}
        - {declared_at: 2024-06-03 10:00, preliminary_report_on: 2024-06-10, summarises_causes: "no"}
        - {declared_at: 2024-06-03 11:00, preliminary_report_on: 2024-06-10}
        - {declared_at: 2024-06-03 12:00}
        - {override: limited_operations, preliminary_report_on: 2024-06-10}
      expect: [pass, fail, unknown, not applicable, not applicable]

- clause: 13(4)
  part: calculation
  says: The final report is due {final_report_time} after the suspension ends.
  reading: >
    We count from the day of lifted_at, so a suspension that ends at midnight ends on the new day. A report is in time
    at any hour of the day it is due.
  for each: price_overrides
  figures:
    final_report_time: 20 business days
  define:
    final_report_due_on: final_report_time after date(lifted_at)
  gives:
    final_report_due_on: {when: override is market_suspension and lifted_at is not blank, heading: Final report due}
  examples:
    - given:
        - {override: market_suspension, declared_at: 2024-06-03 10:00, lifted_at: 2024-06-03 23:59}
        - {override: market_suspension, declared_at: 2024-06-03 11:00, lifted_at: 2024-06-04 00:00}
        - {override: market_suspension, declared_at: 2024-07-10 10:00, lifted_at: ""}
        - {override: limited_operations}
      gives:
        - {declared_at: 2024-06-03 10:00, final_report_due_on: 2024-07-02}  # four weeks, and Canada Day
        - {declared_at: 2024-06-03 11:00, final_report_due_on: 2024-07-03}
        - {declared_at: 2024-07-10 10:00, final_report_due_on: none}
        - {override: limited_operations, final_report_due_on: none}

- clause: 13(4)
  says: The ISO must put the final report on its website by then.
  binds: ISO
  for each: market_declarations
  needs: [price_overrides, final_report_on]
  when: suspension_over
  require: final_report_on is not blank and final_report_on is no later than state.final_report_due_on
  pending when: final_report_on is blank and date(now) is no later than state.final_report_due_on
  review when: final_report_on is not blank and final_report_on is before state.last_day
  due: state.final_report_due_on
  done: final_report_on is not blank
  owes: Publish the final report on the suspension of {declared_at}
  finding:
    - The suspension ended at {state.lifted_at}, so the report is due by {state.final_report_due_on}.
    - {when: final_report_on is blank, say: It has not been published.}
    - {when: final_report_on is not blank, say: "It was published on {final_report_on}."}
  ask: That is before the suspension ended. Is the date right, and does the report cover all of it?
  setting:
    price_overrides: {override: market_suspension, declared_at: 2024-06-03 09:00 .. 2024-06-03 13:00}
  examples:
    - given:
        - {declared_at: 2024-06-03 09:00, final_report_on: 2024-07-02}
        - {declared_at: 2024-06-03 10:00, final_report_on: 2024-07-03}
        - {declared_at: 2024-06-03 11:00, final_report_on: 2024-06-03}
        - {declared_at: 2024-06-03 12:00, final_report_on: 2024-06-02}
        - {declared_at: 2024-06-03 13:00, final_report_on: ""}
        - {declared_at: 2024-06-03 14:00, final_report_on: 2024-07-02}  # not in price_overrides
        - {override: limited_operations, final_report_on: ""}
      now: 2024-07-02 23:59
      expect: [pass, fail, pass, review, pending, unknown, not applicable]
    - {given: {declared_at: 2024-06-03 09:00, final_report_on: ""}, now: 2024-07-03 00:00, expect: fail}

- clause: 13(4)
  part: contents
  says: >
    The final report must say how the ISO ran the suspension and the electric system, and how it brought markets back.
  binds: ISO
  for each: market_declarations
  needs: [final_report_on, details_markets]
  when: override is market_suspension and final_report_on is not blank
  require: details_markets and details_system and details_recovery
  finding: >
    The report of {final_report_on} covers the suspension: {details_markets}; the electric system: {details_system};
    the recovery: {details_recovery}.
  examples:
    - given:
        - declared_at: 2024-06-03 10:00
          final_report_on: 2024-07-02
          details_markets: "yes"
          details_system: "yes"
          details_recovery: "yes"
        - declared_at: 2024-06-03 11:00
          final_report_on: 2024-07-02
          details_markets: "no"
          details_system: "yes"
          details_recovery: "yes"
        - declared_at: 2024-06-03 12:00
          final_report_on: 2024-07-02
          details_markets: "yes"
          details_system: "no"
          details_recovery: "yes"
        - declared_at: 2024-06-03 13:00
          final_report_on: 2024-07-02
          details_markets: "yes"
          details_system: "yes"
          details_recovery: "no"
        - {declared_at: 2024-06-03 14:00, final_report_on: 2024-07-02}
        - {declared_at: 2024-06-03 15:00}
        - {override: limited_operations, final_report_on: 2024-07-02}
      expect: [pass, fail, fail, fail, unknown, not applicable, not applicable]
