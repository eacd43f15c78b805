# yaml-language-server: $schema=../../schemas/table.schema.json
table: block_dispatches
means: >
  The state of a block of the merit order, until its next row or the end of the hour. Each hour opens with a row for
  every block in use, and a row of 0 MW for one that has just stopped.
label: "{asset} block {block} from {dispatched_at}"
key: [asset, block, dispatched_at]
dated by: dispatched_at
columns:
  asset: {type: text, example: G1}
  block: {type: text, example: "0"}
  dispatched_at:
    {type: time, whole minutes: "yes", means: The minute from which the row holds., example: 2024-06-03 14:00}
  dispatched_mw: {type: number, unit: MW, minimum: 0, means: "What is dispatched, apart from must-run.", example: 100}
  rebalancing_mw:
    {type: number, unit: MW, minimum: 0, optional: "yes", means: The part of dispatched_mw that earns a TCR payment.}
  constrained_mw:
    type: number
    unit: MW
    minimum: 0
    optional: "yes"
    means: In-merit energy that a constraint holds back. For an import, the cut to its schedule.
  constraint_id: {type: text, optional: "yes", means: The constraint event behind constrained_mw.}
  must_run_mw:
    {type: number, unit: MW, minimum: 0, optional: "yes", means: What is dispatched as transmission must-run.}
