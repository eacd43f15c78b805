# yaml-language-server: $schema=../../schemas/table.schema.json
table: gas_prices
means: The gas price behind a month's reference price.
label: gas price of {gas_month}
key: [gas_month]
dated by: gas_month
columns:
  gas_month:
    type: date
    means: The first day of the month. A price that replaces another within the month takes a later day.
    example: 2024-06-01
  gas_price: {type: number, unit: $/GJ, example: "2.40"}
  adopted_at: {type: time, optional: "yes", means: When the ISO began to use it.}
  posted_reference_price: {type: number, unit: $/MWh, optional: "yes", means: The reference price that the ISO used.}
  substitute_source:
    {type: text, optional: "yes", means: Where a stand-in price came from., blank: it is the Alberta bidweek price}
  pool_price_revised:
    type: yes/no
    optional: "yes"
    means: Whether the ISO changed a pool price because this reference price was wrong.
