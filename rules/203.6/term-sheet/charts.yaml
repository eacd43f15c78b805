# yaml-language-server: $schema=../../../schemas/charts.schema.json
- chart: How a cut is shared, step by step
  says: >
    Each bar is a tag, in an hour and direction in which some tag must be cut. The system's step comes first, then that
    of British Columbia and Montana together, and then the path's. The schedule should equal what is left.
  show:
    - {name: Left, stacked bars: remaining_mw}
    - {name: Cut after the steps, stacked bars: after_steps_mw - remaining_mw}
    - {name: Cut for a path, stacked bars: after_combined_step_mw - after_steps_mw}
    - {name: Cut for BC and MT, stacked bars: combined_step_mw}
    - {name: Cut for the system, stacked bars: system_step_mw}
    - {name: Scheduled, line: scheduled_mw}
