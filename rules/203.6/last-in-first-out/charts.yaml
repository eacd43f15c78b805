# yaml-language-server: $schema=../../../schemas/charts.schema.json
- chart: How a cut is shared, step by step
  show:
    - {name: Left, stacked bars: remaining_mw}
    - {name: Cut for the system, stacked bars: system_cut_mw}
    - {name: Cut for BC and MT, stacked bars: combined_cut_mw}
    - {name: Cut for a path, stacked bars: mw - after_paths_mw}
    - {name: Scheduled, line: scheduled_mw}
