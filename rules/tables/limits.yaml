# yaml-language-server: $schema=../../schemas/table.schema.json
table: limits
means: One posting of a transfer limit. BC_MT is British Columbia and Montana together, and SYSTEM is all paths.
label: "{level} {direction} limit, {interval}, posted {posted_at}"
key: [interval, level, direction, posted_at]
dated by: interval
columns:
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  level: {type: level, example: BC}
  direction: {type: direction, example: import}
  posted_at: {type: time, example: 2024-06-03 10:00}
  limit_mw: {type: number, unit: MW, minimum: 0, example: 800}
  total_capability_mw:
    {type: number, unit: MW, minimum: 0, optional: "yes", means: The path's total transfer capability., example: 865}
  changed_at: {type: time, optional: "yes", means: "When the limit changed, if this posting is of a change."}
  iso_capability_mw:
    {type: number, unit: MW, minimum: 0, optional: "yes", means: The path's total capability by the ISO's own figure.}
  neighbour_capability_mw:
    {type: number, unit: MW, minimum: 0, optional: "yes", means: The same by the neighbouring authority's figure.}
  reliability_margin_mw:
    {type: number, unit: MW, minimum: 0, optional: "yes", means: What is held back from the path's total capability.}
