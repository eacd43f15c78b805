# yaml-language-server: $schema=../../schemas/table.schema.json
table: dispatch_down_conditions
means: The state of the system at a moment when the ISO worked out how much dispatch down service it needed.
label: dispatch down need at {assessed_at}
key: [assessed_at]
dated by: assessed_at
columns:
  assessed_at: {type: time, example: 2024-06-03 14:00}
  marginal_price: {type: number, unit: $/MWh, means: The system marginal price., example: "25.00"}
  reference_price: {type: number, unit: $/MWh, example: "30.00"}
  must_run_called:
    {type: yes/no, means: Whether any source has been dispatched or directed as must-run., example: "yes"}
  must_run_mw: {type: number, unit: MW, minimum: 0, means: Must-run energy that is out of merit., example: 60}
  long_lead_time_delivering:
    {type: yes/no, means: Whether a directed long lead time asset is supplying its energy., example: "no"}
  long_lead_time_mw:
    {type: number, unit: MW, minimum: 0, means: Out-of-merit energy directed from such assets., example: 0}
  constrained_down_mw:
    {type: number, unit: MW, minimum: 0, means: Energy that sources were directed to cut., example: 10}
  supply_surplus: {type: yes/no, example: "no"}
  in_merit_blocks_left:
    {type: yes/no, means: Whether any in-merit energy block of the hour is without a dispatch., example: "no"}
  eligible_mw: {type: number, unit: MW, minimum: 0, means: The service on offer from eligible assets., example: 200}
  dispatched_down_mw: {type: number, unit: MW, minimum: 0, means: The service dispatched in all., example: 50}
  transition:
    type: code
    codes: [ending, starting]
    optional: "yes"
    means: Set while energy dispatch stands at the reference price and the service is being ended or started.
