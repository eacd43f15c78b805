# yaml-language-server: $schema=../../schemas/section.schema.json
section: "305.1"
title: Energy Emergency Alerts
adds codes:
  event:
    energy_alert_changed: The ISO declares, modifies or ends an energy emergency alert.
    energy_alert_announced: The ISO tells market participants of that.
    energy_alert_received: A participant learns of an alert.
    trip_risk_work_begun: Work starts that makes it likelier that generation or an intertie trips, or is constrained.
    trip_risk_work_notified: The participant tells the ISO of that work, by voice.
