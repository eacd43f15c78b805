# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "2"
  says: The ISO must give every minute a marginal price for each asset, and one for the system.
  binds: ISO
  see: [3(1), 4(1)]
  cites: ["3", "4"]
  reading: >
    We work out prices at each minute in which a dispatch changes, and they hold until the next such minute. Offers are
    made by the hour, so no dispatch carries into the next one. An hour is unknown if it has no row at its first minute,
    or if it says nothing there of a block that is still offered and was in use a minute earlier.
  for each: dispatch_spells
  tables:
    dispatched_hours:
      means: An hour that has dispatches.
      label: "{interval}"
      from: block_dispatches
      per: [interval]
    dispatch_spells:
      means: The minutes from one change of dispatch to the next, within an hour.
      label: dispatch from {dispatched_at}
      from: block_dispatches
      per: [interval, dispatched_at]
  define:
    block_dispatches.interval: hour(dispatched_at)
    block_dispatches.offer: merit_order[interval, asset, block]
    block_dispatches.next_dispatch: >
      earliest later in block_dispatches by dispatched_at with same (interval, asset, block)
      where later.dispatched_at is after dispatched_at
    block_dispatches.ends_at: if next_dispatch exists then next_dispatch.dispatched_at else 1 hour after interval
    block_dispatches.held_back_mw: if constrained_mw is blank then 0 MW else constrained_mw
    block_dispatches.forced_on_mw: if must_run_mw is blank then 0 MW else must_run_mw
    block_dispatches.left_open: >
      not (next_dispatch exists) and dispatched_mw + held_back_mw + forced_on_mw > 0 MW
      and merit_order[1 hour after interval, asset, block] exists
      and not (block_dispatches[asset, block, 1 hour after interval] exists)
    dispatched_hours.opens_in_full: >
      (any one in block_dispatches with same interval where one.dispatched_at is interval)
      and not (any one in block_dispatches where one.interval is 1 hour before interval and one.left_open)
    fully_recorded: >
      if dispatched_hours[interval].opens_in_full then yes
      else unknown "block_dispatches does not open this hour with a row for every block in use"
    next_spell: >
      earliest later in dispatch_spells by dispatched_at with same interval
      where later.dispatched_at is after dispatched_at
    ends_at: if next_spell exists then next_spell.dispatched_at else 1 hour after interval
    in_force: >
      every one in block_dispatches with same interval
      where one.dispatched_at is no later than dispatched_at and one.ends_at is after dispatched_at
