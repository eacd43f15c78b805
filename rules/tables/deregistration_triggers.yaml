# yaml-language-server: $schema=../../schemas/table.schema.json
table: deregistration_triggers
means: An event that calls for a net settlement instruction to end, with one row for each instruction that it touches.
label: "{trigger} for instruction {instruction_id}, {trigger_on}"
key: [instruction_id, trigger, trigger_on]
dated by: trigger_on
participant: participant
columns:
  instruction_id: {type: text, example: NS1}
  trigger:
    type: code
    codes: [asset_transfer, voluntary_exit, removal_by_iso]
    means: An asset changes hands, a party gives up its pool registration, or the ISO suspends or ends it.
    example: asset_transfer
  trigger_on: {type: date, example: 2024-06-13}
  participant: {type: text, example: NORTH}
  iso_notified_on: {type: date, means: When the participant gave notice to de-register., blank: no notice}
