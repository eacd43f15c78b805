# yaml-language-server: $schema=../../schemas/charts.schema.json
- chart: Hourly TCR rate
  says: The market's cost of transmission constraint rebalancing in each hour, for each MWh that was metered.
  clauses: "5"
  for each: tcr_costs
  across: interval
  days at most: 31
  notable when: total_cost != 0 $
  show:
    - {name: Rate, bars: tcr_rate}

- chart: Hourly TCR charges
  says: A customer's share of each hour's cost, beside what it was billed. Hours with no charge are left out.
  clauses: "5"
  for each: metered_energy
  when: hourly_tcr_charge != 0 $ or (billed_tcr is not blank and billed_tcr != 0 $)
  one panel for each: "{participant}"
  across: interval
  days at most: 31
  show:
    - {name: Worked out, bars: hourly_tcr_charge}
    - {name: Billed, points: billed_tcr}
