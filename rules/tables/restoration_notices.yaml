# yaml-language-server: $schema=../../schemas/table.schema.json
table: restoration_notices
means: A notice to replace financial security that the ISO has drawn on.
label: "notice {restoration_id}"
key: [restoration_id]
dated by: notice_delivered_on
participant: participant
columns:
  restoration_id: {type: text, exact: "yes", example: N1}
  participant: {type: text, example: NORTH}
  notice_delivered_on: {type: date, example: 2024-03-12}
  residual_obligation:
    {type: number, unit: $, minimum: 0, means: The obligations left after the security was drawn., example: 5000}
  restored_at: {type: time, means: When the security was replaced in full., blank: not replaced}
  competitive_owner: {type: yes/no, optional: "yes", means: As in amounts_due., blank: it does not}
