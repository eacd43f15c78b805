# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "2"
  says: A price may be restated only more than {price_lead} before the hour.
  binds: participant
  for each: dispatch_down_restatements
  figures:
    price_lead: 2 hours
  define:
    prices_close_at: price_lead before interval
  when: restated_price is not blank
  require: restated_at is before prices_close_at
  due: prices_close_at
  done: filled(restated_at)
  owes: Restate the dispatch down price of {asset}
  finding: The price was restated at {restated_at}; that had to be before {prices_close_at}, {price_lead} ahead.
  examples:
    - given:
        - {restated_at: [2024-06-03 11:59:59, 2024-06-03 12:00]}
        - {restated_at: 2024-06-03 13:00, restated_price: ""}
      expect: [pass, fail, not applicable]
