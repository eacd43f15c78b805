# yaml-language-server: $schema=../../schemas/table.schema.json
table: etags
means: An e-tag on one path in one hour. The two legs of a wheel-through share a tag_id.
label: "e-tag {tag_id} on {path}, {interval}"
key: [tag_id, interval, path]
dated by: interval
participant: participant
sent at: submitted_at
columns:
  tag_id: {type: text, exact: "yes", spellings: [tag, e-tag, e-tag id, tag code, tag number, "tag #"], example: T1}
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  path: {type: path, example: BC}
  participant: {type: text, example: NORTH}
  asset: {type: text, means: The import or export asset., example: A1}
  direction: {type: direction, example: import}
  product: {type: product, example: energy}
  mw: {type: number, unit: MW, minimum: 0, means: The amount tagged., example: 100}
  source_ba:
    {type: text, upper case: "yes", means: The source area., spellings: [source balancing authority], example: BCHA}
  sink_ba:
    {type: text, upper case: "yes", means: The sink area., spellings: [sink balancing authority], example: AESO}
  reserves_carried: {type: yes/no, means: Whether the source carries reserves for this tag., example: "yes"}
  submitted_at: {type: time, means: When the ISO received the tag., example: 2024-06-03 13:15}
  iso_status:
    {type: code, codes: [accepted, rejected], optional: "yes", blank: neither accepted nor rejected, example: accepted}
  scheduled_mw: {type: number, unit: MW, minimum: 0, optional: "yes", means: What the ISO scheduled., example: 100}
  curtailed_at: {type: time, optional: "yes", means: When the ISO cut the tag to meet a limit.}
