# yaml-language-server: $schema=../schemas/pack.schema.json
name: ISO rules of Alberta (unofficial encoding)
notice: This is an unofficial encoding. Where it differs from the AESO's rules, the rules govern.
time zone: America/Edmonton
close of business: "17:00"  # assumed: the texts that we hold do not define it

calendar:
  weekend: [Saturday, Sunday]
  holidays: holidays
  from: 2011-01-01
  to: 2035-12-31

hour ending:
  date column: date
  hour column: he
  repeat mark: "*"
  label: "{date} HE {he}"

zone names:
  MST: "-07:00"
  MDT: "-06:00"
  MPT: America/Edmonton
  MT: America/Edmonton
  Mountain: America/Edmonton
  Mountain Prevailing: America/Edmonton
  Mountain Standard: "-07:00"
  Mountain Daylight: "-06:00"
  Alberta: America/Edmonton
  PST: "-08:00"
  PDT: "-07:00"
  CST: "-06:00"
  CDT: "-05:00"
  EST: "-05:00"
  EDT: "-04:00"

spellings:  # other headers for a column of this name, in any table
  date: [trade date, trading date, trading day, delivery date, flow date, settlement date, operating day]
  he: [hour ending, hour end, hr ending]
  interval: [interval start, settlement interval, hour beginning, hour starting, hour start, begin datetime]
  participant: [pool participant, pool participant id, participant id, market participant]
  asset: [asset id, pool asset id, asset code]
  path: [intertie, transfer path]
  direction: [import/export, flow direction]
  product: [product type]
  mw: [volume, quantity, megawatts]
  mwh: [volume, energy, quantity, metered energy, metered volume]
  submitted_at: [submitted, submitted time, submit time, submission time, time submitted]

unit spellings:  # A unit that no column has is listed so that a header which names it is refused.
  $: [CAD, C$, CA$, CAD$, $CAD, $CA, CDN$, dollars]
  MW: [megawatt, megawatts]
  MWh: [MWhr, megawatt hours]
  minute: [min]
  minutes: [min, mins]
  hours: [h, hr, hrs]
  seconds: [s, sec, secs]
  "%": [percent, pct]
  kW: [GW, kWh, GWh, MVA]
  USD: [US$, EUR, cents, k$, $k, $M, $000, $000s, $/kWh, USD/MWh]

parties: [participant, ISO]

units:
  MW: base
  MWh: MW * hour
  GJ: base
  $: base

write units:
  $: {as: "${}", places: 2}
  $/MWh: {as: "${}/MWh", places: 2}
  $/GJ: {as: "${}/GJ", places: 2}

codes:
  path: [BC, MT, SK]
  level: [BC, MT, SK, BC_MT, SYSTEM]
  direction: [import, export]
  product: [energy, ancillary, wheel_through, payback]
  event: [note]  # Each section adds its own, in its section.yaml. No clause looks at a note.

documents:
  section heading:
    - 'Section (?P<name>\d{3}\.\d+):? (?:[-–] )?(?P<title>[A-Z].*)'
    - 'Division (?P<name>101) (?P<title>Interpretation)'
  furniture:
    - 'ISO Rules'
    - 'Part \d00(?:,| [-–])? [A-Z][^.;:]*?(?= Division \d| Section \d|$)'
    - 'Division \d{3}(?:,| [-–])? [A-Z][^.;:]*?(?= Section \d|$)'
    - 'Public'
    - '(?:\d\d )?Page(?: \d+)? of(?: \d+)?'
    - 'Effective(?::? \d{4}[ -]\d\d[ -]\d\d|:(?= Blackline))'
    - '-?(?:Blackline )?Issued for Stake?holder'
    - 'Consultation:'
    - 'Information Documents are not authoritative\..*'
    - '\d{4}-(?:\d\d-(?:\d\d)?)?'
  history: '(?:Effective|Date|Effective Date)\s+Description'
