# yaml-language-server: $schema=../../schemas/table.schema.json
table: exceptions
means: A participant's claim that it did not have to comply for a time, on one of the grounds of 103.12 13.
label: exception {exception_id}
key: [exception_id]
dated by: starts_at
participant: participant
columns:
  exception_id: {type: text, exact: "yes", example: X1}
  participant: {type: text, means: Whose breaches it would excuse., example: NORTH}
  ground:
    type: code
    codes: [force_majeure, safety, system_emergency, required_by_law, directive]
    means: Paragraphs (a) to (e), in that order.
    example: force_majeure
  starts_at: {type: time, means: When the cause began to prevent compliance., example: 2024-06-03 10:00}
  ends_at: {type: time, means: When it stopped doing so., blank: it has not ended, example: 2024-06-03 16:00}
  asset:
    type: text
    optional: "yes"
    spellings: [record]
    means: The one asset that it covers, or the name of another record, such as a tag or a matter.
    blank: every record of the participant
  clause:
    type: text
    optional: "yes"
    means: The one section or clause that it covers, such as 203.6 6(2).
    blank: every clause
  known_on: {type: date, optional: "yes", means: The day on which the participant learnt of a force majeure.}
  notified_on: {type: date, optional: "yes", means: The day of its written notice to the ISO.}
  notified_at: {type: time, optional: "yes", means: "The time of that notice, which may stand in for its day."}
  directive_reference: {type: text, optional: "yes", means: The number or log entry of the directive that it obeyed.}
  accepted:
    type: yes/no
    optional: "yes"
    means: Whether a person has upheld the claim (yes) or turned it down (no).
    blank: nobody has decided
