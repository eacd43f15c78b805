# yaml-language-server: $schema=../../schemas/table.schema.json
table: submissions
means: Something that a participant sent to the ISO under Sections 201 to 206, and how it was sent.
label: submission {submission_id}
key: [submission_id]
dated by: submitted_at
participant: participant
sent at: submitted_at
columns:
  submission_id: {type: text, exact: "yes", example: U1}
  participant: {type: text, example: NORTH}
  submission:
    type: code
    codes: [offer, bid, mandatory_restatement, voluntary_restatement, other_information]
    example: offer
  sent_by: {type: code, codes: [trading_system, telephone, other], example: trading_system}
  submitted_at: {type: time, example: 2024-06-03 13:10}
  systems_down:
    {type: yes/no, means: Whether a fault in the participant's own computers kept it off the system., example: "no"}
  other_rule: {type: text, optional: "yes", means: A rule that is said to allow another method., blank: none}
  last_interval: {type: hour, optional: "yes", means: The start of the last hour that a restatement covers.}
  resubmitted_at: {type: time, optional: "yes", means: When a call was repeated in the system., blank: it was not}
  entered_by_iso: {type: yes/no, optional: "yes", means: Whether the ISO keyed a call into the system.}
  used_in_merit_order: {type: yes/no, optional: "yes", means: Whether a call changed the merit order.}
