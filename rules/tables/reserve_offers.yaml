# yaml-language-server: $schema=../../schemas/table.schema.json
table: reserve_offers
means: An offer of operating reserve for one period of one day.
label: reserve offer {offer_id}
key: [offer_id]
dated by: delivery_on
participant: participant
sent at: submitted_at
columns:
  offer_id: {type: text, example: R1}
  participant: {type: text, example: NORTH}
  asset: {type: text, example: G1}
  delivery_on: {type: date, example: 2024-06-04}
  period: {type: code, codes: [on_peak, off_peak, super_peak], example: on_peak}
  service:
    {type: code, codes: [regulating, spinning, supplemental_load, supplemental_generation, other], example: spinning}
  market: {type: code, codes: [active, standby], example: active}
  mw: {type: number, unit: MW, minimum: 0, means: "The quantity in each hour, as first offered.", example: 20}
  price: {type: number, unit: $/MWh, means: What an active offer adds to the pool price., example: "-10.00"}
  iso_bid_price: {type: number, unit: $/MWh, means: The ISO's bid for that active reserve., example: "40.00"}
  premium_price: {type: number, unit: $/MWh, means: For a standby offer., example: "4.00"}
  activation_price: {type: number, unit: $/MWh, means: For a standby offer., example: "60.00"}
  submitted_at: {type: time, example: 2024-06-03 09:05}
  submitted_via:
    type: code
    codes: [platform, fallback, other]
    means: The ISO's trading platform, the method set for when it has a problem, or something else.
    example: platform
  several_days: {type: yes/no, means: Whether the ISO was buying for more than one day., example: "no"}
  accepted_mw: {type: number, unit: MW, minimum: 0, means: What the ISO bought. 0 if it bought none., example: 0}
  designated_at:
    type: time
    means: When pool assets were named to deliver a virtual asset's reserve.
    blank: none were named
    example: 2024-06-03 11:00
  updated_mw: {type: number, unit: MW, minimum: 0, optional: "yes", means: The quantity to which it was updated.}
  updated_at: {type: time, optional: "yes"}
  unmet_mw:
    type: number
    unit: MW
    minimum: 0
    optional: "yes"
    means: What the ISO lacked of this reserve when trading closed. 0 if its need was met.
