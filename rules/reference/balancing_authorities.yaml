# yaml-language-server: $schema=../../schemas/table.schema.json
table: balancing_authorities
means: >
  Whether a balancing authority is in the western interconnection (WECC). The United States codes follow the Energy
  Information Administration's list for 2023. Nothing is known of a code that is not here.
label: balancing authority {code}
key: [code]
columns:
  code: {type: text}
  in_wecc: {type: yes/no}
rows:
  # Canada
  - {in_wecc: "yes", code: [AESO, BCHA]}
  - {in_wecc: "no", code: [MHEB, ONT, SPC]}
  # United States: the northwest and the Rockies
  - {in_wecc: "yes", code: [AVA, AVRN, BPAT, CHPD, DOPD, GCPD, GRID, GWA, IPCO, NEVP, NWMT]}
  - {in_wecc: "yes", code: [PACE, PACW, PGE, PSCO, PSEI, SCL, TPWR, WACM, WAUW, WWA]}
  # California
  - {in_wecc: "yes", code: [BANC, CISO, IID, LDWP, TIDC]}
  # The southwest
  - {in_wecc: "yes", code: [AZPS, DEAA, EPE, HGMA, PNM, SRP, TEPC, WALC]}
  # The eastern interconnection
  - {in_wecc: "no", code: [MISO, SWPP]}
