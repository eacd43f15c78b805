# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "2"
  says: Only an outflow constraint, which traps in-merit energy in an area, leads to rebalancing.
  reading: >
    Energy that is held back must name an event that lasts as long as its row does, and an outflow event must be named
    by some row in each hour that it touches, if only at 0 MW. Otherwise the records disagree, and results are unknown.
  for each: dispatched_hours
  define:
    constraint_events.over_at: if ended_at is blank then max(now, began_at) else ended_at
    block_dispatches.event: constraint_events[constraint_id]
    block_dispatches.trapped: >
      if held_back_mw = 0 MW then no
      else if constraint_id is not blank and event exists and event.began_at is no later than dispatched_at
      and (event.ended_at is blank or event.ended_at is no earlier than ends_at)
      then event.constraint_kind is outflow
      else unknown "a block is held back at a time when its constraint_id names no event in progress"
    outflow_events: >
      every one in constraint_events where one.constraint_kind is outflow
      and one.began_at is before 1 hour after interval and one.over_at is after interval
    named_events: every one in named_constraints with same interval where one.is_outflow
    named_constraints.is_outflow: >
      constraint_events[constraint_id].constraint_kind is outflow
      and constraint_events[constraint_id].began_at is before 1 hour after interval
      and constraint_events[constraint_id].over_at is after interval
    events_accounted_for: >
      if (count of one in named_events) = (count of one in outflow_events) then yes
      else unknown "an outflow constraint touches this hour, and no row of block_dispatches names it"
  tables:
    named_constraints:
      means: A constraint that an hour's dispatches name.
      from: block_dispatches
      where: constraint_id is not blank
      per: [interval, constraint_id]
