# yaml-language-server: $schema=../../schemas/table.schema.json
table: reserve_assets
means: A pool asset or virtual asset, and how much of one operating reserve service the ISO qualified it for.
label: "{asset} for {service} reserve"
key: [asset, service]
participant: participant
columns:
  asset: {type: text, example: G1}
  service:
    {type: code, codes: [regulating, spinning, supplemental_load, supplemental_generation, other], example: spinning}
  participant: {type: text, means: Who has authority to offer it., example: NORTH}
  standing:
    type: code
    codes: [active, approved_virtual, inactive]
    means: An active pool asset, an approved virtual asset, or neither.
    example: active
  qualified_mw: {type: number, unit: MW, minimum: 0, example: 50}
