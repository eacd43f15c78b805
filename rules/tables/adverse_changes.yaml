# yaml-language-server: $schema=../../schemas/table.schema.json
table: adverse_changes
means: A material adverse change at a participant or its guarantor.
label: adverse change {adverse_change_id}
key: [adverse_change_id]
dated by: known_on
participant: participant
columns:
  adverse_change_id: {type: text, exact: "yes", example: M1}
  participant: {type: text, example: NORTH}
  known_on: {type: date, means: "The day it happened, or became known to be likely.", example: 2024-02-15}
  iso_notified_at: {type: time, blank: no notice was given, example: 2024-02-16 09:00}
  extension_claimed_to: {type: date, optional: "yes", means: A later deadline that was claimed. It has no effect.}
