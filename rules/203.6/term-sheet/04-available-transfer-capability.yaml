# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 4(4)
  says: A path's available capability is its total capability less the reliability margin.
  binds: ISO
  reading: >
    A posting that gives neither a margin nor an authority's figure is taken at its word: its limit is the path's
    capability. One that gives some of them and lacks others leaves the capability unknown. A limit below the capability
    may be a congestion limit, so it is for a person to judge.
  for each: limits
  needs: reliability_margin_mw
  define:
    worked_out: authorities_given or reliability_margin_mw is not blank
    available_mw: if worked_out then max(total_transfer_mw - reliability_margin_mw, 0 MW) else limit_mw
  gives:
    available_mw:
      when: is_path and worked_out
      notable when: limit_mw != available_mw
  when: is_path and worked_out
  require: limit_mw = available_mw
  review when: limit_mw < available_mw
  finding: >
    A total of {total_transfer_mw} less a margin of {reliability_margin_mw} leaves {available_mw}. The limit is
    {limit_mw}.
  ask: Was the limit lowered because the path was congested?
  examples:
    - name: the limit is the total less the margin, which is never below zero
      given:
        - {level: BC, iso_capability_mw: 900, neighbour_capability_mw: 865, reliability_margin_mw: 65}
        - {level: MT, total_capability_mw: 865, reliability_margin_mw: 65.1}
        - {level: SK, total_capability_mw: 865, reliability_margin_mw: 64.9}
        - {level: SYSTEM, total_capability_mw: 865, reliability_margin_mw: 100}
        - {level: BC, direction: export, limit_mw: 0, total_capability_mw: 50, reliability_margin_mw: 65}
        - {level: MT, direction: export, total_capability_mw: 865, reliability_margin_mw: ""}
        - {level: SK, direction: export, total_capability_mw: "", reliability_margin_mw: 65}
        - {level: BC, interval: 2024-06-03 15:00, iso_capability_mw: 900, neighbour_capability_mw: 865}
      expect: [pass, fail, review, not applicable, pass, not applicable, unknown, unknown]
      gives:
        - {level: BC, direction: import, interval: 2024-06-03 14:00, available_mw: 800}
        - {level: MT, direction: import, available_mw: 799.9}
        - {level: SYSTEM, available_mw: none}
        - {level: MT, direction: export, available_mw: none}
