# yaml-language-server: $schema=../../../schemas/pack.schema.json
name: Loading rules of a made-up freight depot
time zone: Europe/Amsterdam
parties: [carrier, depot]
units:
  kg: base
  t: 1000 kg
calendar:
  weekend: [Saturday, Sunday]
  from: 2025-01-01
  to: 2025-12-31
  holidays: holidays
