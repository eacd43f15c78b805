# yaml-language-server: $schema=../../schemas/table.schema.json
table: dispatches
means: >
  A dispatch or directive that an asset received. It holds until the asset's next one for the same service, and one for
  0 MW ends a reserve. Start with those that stood when the readings begin.
label: dispatch {dispatch_id}
key: [dispatch_id]
dated by: effective_at
participant: assets[asset].participant
columns:
  dispatch_id: {type: text, exact: "yes", example: D1}
  asset: {type: text, example: G1}
  effective_at: {type: time, means: The time that it specifies., example: 2024-03-04 14:00}
  dispatch_mw: {type: number, unit: MW, minimum: 0, means: "The level to go to, and not the change.", example: 100}
  service:
    type: code
    codes: [energy, regulating, spinning, supplemental, load_shed, other]
    optional: "yes"
    blank: energy
    spellings: [kind, product, dispatch_type]
  directive: {type: yes/no, optional: "yes", blank: a dispatch, means: Whether it is a directive.}
  ramp_rate: {type: number, unit: MW/minute, minimum: 0, optional: "yes", blank: the rate in assets}
  issued_at: {type: time, optional: "yes", means: When it was received.}
  acknowledged_at: {type: time, optional: "yes", blank: not acknowledged}
  method: {type: code, codes: [automated, voice], optional: "yes", blank: automated}
  repeated_back: {type: yes/no, optional: "yes", means: Whether a voice dispatch was repeated to the ISO.}
  contract_minutes:
    {type: number, unit: minutes, minimum: 0, optional: "yes", means: The time to answer under a load shed contract.}
  provided_at: {type: time, optional: "yes", means: When the asset was giving the power that a reserve directive asks.}
