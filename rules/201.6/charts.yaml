# yaml-language-server: $schema=../../schemas/charts.schema.json
- chart: Hourly pool price
  says: The price that the ISO posted, and the average of the hour's marginal prices, which it should equal.
  clauses: "5"
  for each: pool_prices
  across: interval
  days at most: 31
  show:
    - {name: Posted, bars: price}
    - {name: Worked out, steps: worked_out}
