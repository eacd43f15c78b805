# yaml-language-server: $schema=../../schemas/table.schema.json
table: participants
means: The register of pool participants, with one row for each period of registration.
label: "{participant}, registered from {registered_from}"
key: [participant, registered_from]
participant: participant
columns:
  participant: {type: text, means: The name or code that the other tables use., example: NORTH}
  registered_from: {type: date, means: The first day of registration., example: 2010-01-01}
  registered_to: {type: date, means: The last day of registration., blank: still registered}
