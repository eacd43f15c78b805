# yaml-language-server: $schema=../../schemas/table.schema.json
table: dispatch_exceptions
means: A claim that an asset did not have to follow its dispatch for a while.
label: exception {exception_id}
key: [exception_id]
dated by: starts_at
participant: assets[asset].participant
columns:
  exception_id: {type: text, exact: "yes", example: X1}
  asset: {type: text, example: G1}
  ground:
    type: code
    codes:
      - reserve_positioning
      - synchronizing
      - going_off_line
      - slow_start
      - held_below_minimum
      - frequency_response
      - operational_deviation
      - testing
      - equipment_risk
      - safety_risk
      - environmental_risk
      - authorized_test
    means: The first eight are those of 203.4 6(1), and the last four those of 201.7 3(2).
    example: frequency_response
  starts_at: {type: time, example: 2024-03-04 14:00}
  ends_at: {type: time, example: 2024-03-04 14:10}
  confirmed:
    type: yes/no
    optional: "yes"
    blank: not yet decided
    means: A person's decision that the ground was real and, under 203.4, that the duties of its subsection 2 were met.
  available_mw: {type: number, unit: MW, minimum: 0, optional: "yes", means: The available capability submitted.}
  plan_given: {type: yes/no, optional: "yes", means: Whether the ISO was told a start-up plan with a time estimate.}
  off_plan_minutes:
    {type: number, unit: minutes, minimum: 0, optional: "yes", means: The most by which the start-up missed its plan.}
  off_plan_mw: {type: number, unit: MW, minimum: 0, optional: "yes", means: The same in MW.}
  plan_updated: {type: yes/no, optional: "yes", means: Whether the ISO was given an updated plan.}
