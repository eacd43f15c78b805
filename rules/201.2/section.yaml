# yaml-language-server: $schema=../../schemas/section.schema.json
section: "201.2"
title: Appointment of Agent
adds codes:
  event:
    agent_requested: >
      A pool participant submits the form to appoint an agent. Its contents are "warranty of accuracy" and
      "responsibility for agent".
    agent_approved: The ISO approves the appointment.
    agent_refused: The ISO refuses it.
    agent_began_acting: The agent first acts for the pool participant.
    agent_listed: The ISO adds the agent to the list on its website.
