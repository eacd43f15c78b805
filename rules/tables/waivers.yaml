# yaml-language-server: $schema=../../schemas/table.schema.json
table: waivers
means: A waiver or variance of one clause for one facility. A decision that covers several takes a row for each.
label: waiver {waiver_id}
key: [waiver_id]
participant: participant
columns:
  waiver_id: {type: text, exact: "yes", example: X1}
  participant: {type: text, means: Who holds it., example: NORTH}
  facility: {type: text, example: W1}
  waived_clause: {type: text, means: "A whole section, such as 304.9, or a clause of one.", example: 304.9 4(4)}
  relief: {type: code, codes: [waiver, variance], means: A variance sets other terms to meet., example: waiver}
  decision: {type: code, codes: [granted, denied, undecided], example: granted}
  effective_on: {type: date, means: Its first day in force., blank: none is stated, example: 2024-01-01}
  expires_on: {type: date, means: Its last day in force., blank: it does not expire}
  revoked_on: {type: date, means: The first day on which a revocation has effect., blank: not revoked}
  terms_met: {type: yes/no, optional: "yes", means: Whether the holder is keeping to its terms., blank: not judged}
