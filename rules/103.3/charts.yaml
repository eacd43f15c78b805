# yaml-language-server: $schema=../../schemas/charts.schema.json
- chart: Obligations against security
  says: A participant's unsecured credit and the security that counts must together reach its financial obligations.
  clauses: "2"
  for each: credit_positions
  one bar for each: "{participant} on {as_at}"
  show:
    - {name: Financial obligations, bars: financial_obligations}
    - {name: Unsecured credit, stacked bars: unsecured_credit}
    - {name: Security held, stacked bars: security_held}
