# yaml-language-server: $schema=../../schemas/charts.schema.json
- chart: Tagged and scheduled flow under each limit
  says: >
    The net flow of the tags that the ISO must schedule, what it did schedule, and the last limit posted before the
    hour. A net flow the other way is drawn as none. A schedule over its limit is marked in that limit's panel, and a
    tag's wrong schedule in the panel of its path.
  clauses: [2(2), 11(4)]
  for each: tagged_levels
  one panel for each: "{level} {direction}s"
  across: interval
  days at most: 2
  notable when: tagged_excess_mw > 0 MW
  show:
    - {name: Tagged, bars: "max(tagged_net_mw, 0 MW)"}
    - {name: Scheduled, points: "max(scheduled_levels[interval, level, direction].net_scheduled_mw, 0 MW)"}
    - {name: Limit, steps: posting.limit_mw}
  marks:
    - {for each: limits}
    - {for each: etags, one panel for each: "{path} {direction}s"}

- chart: How a cut is shared, step by step
  says: >
    Each bar is a tag, in an hour and direction in which some tag must be cut. The path's own limit is met first, then
    that of British Columbia and Montana together, and then the system's. The schedule should equal what is left.
  clauses: 11(4)
  for each: etags
  when: covered and (any tag in etags with same (interval, direction) where tag.covered and tag.curtailment_mw > 0 MW)
  one panel for each: "{interval}, {direction}s"
  one bar for each: "{tag_id} on {path}, {product}"
  notable when: curtailment_mw > 0 MW
  show:
    - {name: Left, stacked bars: remaining_mw}
    - {name: Cut for the system, stacked bars: system_first_cut_mw + system_cut_mw}
    - {name: Cut for BC and MT, stacked bars: combined_first_cut_mw + combined_cut_mw}
    - {name: Cut for a path, stacked bars: mw - after_paths_mw}
    - {name: Scheduled, line: scheduled_mw}
