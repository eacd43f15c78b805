# yaml-language-server: $schema=../../schemas/table.schema.json
table: dispatch_down_dispatches
means: A dispatch that told an asset to provide dispatch down service, and how that service ended.
label: dispatch down of {asset} from {started_at}
key: [asset, started_at]
dated by: started_at
columns:
  asset: {type: text, example: G1}
  started_at: {type: time, example: 2024-06-03 14:00}
  in_response_to: {type: code, codes: [must_run, long_lead_time], example: must_run}
  area_must_run:
    type: code
    codes: [unused, voltage_only, in_use]
    means: Transmission must-run in the asset's area at the start. voltage_only is for voltage and reactive support.
    example: unused
  causes_must_run: {type: yes/no, means: Whether the dispatch would make its area need must-run., example: "no"}
  area_constrained_down:
    {type: yes/no, means: Whether a source in that area was directed below its in-merit output., example: "no"}
  ended_at: {type: time, optional: "yes", means: When the dispatch to end the service was issued.}
  energy_dispatched_at:
    type: time
    means: When the asset was dispatched to deliver that energy again.
    blank: it has not been
    example: 2024-06-03 14:31
  above_reference_at:
    type: time
    means: The first dispatch of a block priced above the reference price, from started_at on.
    blank: there has been none
    example: 2024-06-03 14:35
  top_block_at:
    type: time
    means: When the dearest in-merit block of the hour in which the service ended was dispatched.
    blank: it has not been
    example: 2024-06-03 14:30
