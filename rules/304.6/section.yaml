# yaml-language-server: $schema=../../schemas/section.schema.json
section: "304.6"
title: Unplanned Transmission Facility Limit Changes
adds codes:
  event:
    facility_limit_changed: The limit of a transmission facility changes, unplanned. Give occurred_at if you can.
    facility_limit_notified: Its operator tells the ISO by voice. Give occurred_at if you can.
    facility_plan_date_set: The ISO shortens or lengthens the time for the plan, to due_on.
    facility_plan_provided: The operator gives the ISO a written plan to restore the old limit.
    facility_limit_made_permanent: The operator tells the ISO that the old limit will not come back.
    facility_limit_restored: The old limit is back.
