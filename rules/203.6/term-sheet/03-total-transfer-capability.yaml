# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 3(1)
  reading: Here we test only that the available figure is not above the posted total. The formula is in 4(4).

- clause: 3(3)
  says: A path's total capability is the ISO's figure or its neighbour's, whichever is lower.
  binds: ISO
  reading: >
    A posted total must be that figure, and a posted limit cannot be above it. If only one of the two figures is given,
    the lower is unknown.
  for each: limits
  needs: [iso_capability_mw, neighbour_capability_mw]
  define:
    is_path: level is one of (BC, MT, SK)
    authorities_given: iso_capability_mw is not blank or neighbour_capability_mw is not blank
    total_transfer_mw: >
      if authorities_given then min(iso_capability_mw, neighbour_capability_mw) else total_capability_mw
  when: is_path and authorities_given
  require: limit_mw <= total_transfer_mw and (total_capability_mw is blank or total_capability_mw = total_transfer_mw)
  finding:
    - The ISO's figure is {iso_capability_mw} and its neighbour's {neighbour_capability_mw}. The limit is {limit_mw}.
    - {when: total_capability_mw is not blank, say: "The total was posted as {total_capability_mw}."}
  examples:
    - name: the lower figure governs, whoever gave it
      given:
        - {level: BC, iso_capability_mw: 800, neighbour_capability_mw: 900, total_capability_mw: 800}
        - {level: MT, iso_capability_mw: 900, neighbour_capability_mw: 850, total_capability_mw: 850.1}
        - {level: SK, iso_capability_mw: 900, neighbour_capability_mw: 850, total_capability_mw: 849.9}
        - {level: SYSTEM, iso_capability_mw: 1, neighbour_capability_mw: 1}
        - {level: BC, direction: export, iso_capability_mw: 900, neighbour_capability_mw: 801, total_capability_mw: ""}
        - {level: MT, direction: export, iso_capability_mw: 799.9, neighbour_capability_mw: 900}
        - {level: SK, direction: export, iso_capability_mw: 900, neighbour_capability_mw: ""}
        - {level: BC, interval: 2024-06-03 15:00, iso_capability_mw: "", neighbour_capability_mw: 900}
        - {level: MT, interval: 2024-06-03 15:00, iso_capability_mw: "", neighbour_capability_mw: ""}
      expect: [pass, fail, fail, not applicable, pass, fail, unknown, unknown, not applicable]
