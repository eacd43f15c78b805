# yaml-language-server: $schema=../../schemas/table.schema.json
table: price_overrides
means: A spell in which dispatches do not set the price, because firm load is shed or the market is not fully running.
label: "{override} from {declared_at}"
key: [override, declared_at]
dated by: declared_at
columns:
  override:
    type: code
    codes: [firm_load_shed, market_suspension, limited_operations]
    means: firm_load_shed is a directive under 202.2 5(1). The others are states under 202.7.
    example: firm_load_shed
  declared_at: {type: time, whole minutes: "yes", means: Its first minute., example: 2024-06-03 14:20}
  lifted_at:
    {type: time, whole minutes: "yes", means: The first minute after it., blank: not lifted, example: 2024-06-03 14:40}
