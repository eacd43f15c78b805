# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "5"
  says: The proponent's filed terms must guard against withheld capacity, and other conduct that harms competition.
  binds: participant
  for each: events
  needs: contents
  define:
    terms_in_full: includes(contents, "capacity_withholding", "anti_competitive_behaviour")
  when: event is intertie_terms_filed
  require: terms_in_full
  finding:
    - when: not terms_in_full
      say: The terms lack {lacking(contents, "capacity_withholding", "anti_competitive_behaviour")}.
    - {when: terms_in_full, say: The terms provide against both.}
  examples:
    - name: complete, and not
      given:
        - {event_id: A1, matter: A, event: intertie_terms_filed,
           contents: capacity_withholding; anti_competitive_behaviour}
        - {event_id: A2, matter: A, event: intertie_terms_filed, contents: capacity_withholding}
        - {event_id: A3, matter: A, event: intertie_terms_filed, contents: anti_competitive_behaviour}
        - {event_id: A4, matter: A, event: note, contents: route}
      expect: [pass, fail, fail, not applicable]
