# yaml-language-server: $schema=../../schemas/section.schema.json
section: "304.2"
title: Electric Motor Start Requirements
adds codes:
  event:
    motor_start_requested: The complex's operator asks the ISO, by voice, to start a motor. Give occurred_at.
    motor_start_requested_by_substation: The operator of the Marlboro substation asks instead. Give occurred_at.
    motor_start_consulted: The ISO tells the area's transmission operator, and asks about reliability. Give occurred_at.
    motor_start_approved: The ISO approves a start, over the direct access telephone. Give occurred_at.
    motor_start_refused: The ISO refuses a start, or takes back its approval. Give occurred_at.
    motor_start_announced: The last of the affected Ricinus participants is warned by telephone. Give occurred_at.
    limestone_motor_started: An attempt to start the 18,000 hp motor at Shell Limestone. Give occurred_at.
    edson_motor_started: An attempt to start a compressor motor at Edson Gas Storage. Give occurred_at.
    motor_start_reported: The operator reports an attempt, over the direct access telephone. Give occurred_at.
    edson_stopped_by_substation: An outage or derate at Marlboro stops an Edson compressor. Give occurred_at.
    edson_stopped_by_complex: An outage or derate at Edson itself stops a compressor. Give occurred_at.
    edson_line_faulted: An outage or derate on the supply to Marlboro proves to be a permanent fault.
    edson_line_sectionalized: Line 854L is split, so that Marlboro is fed from one end.
