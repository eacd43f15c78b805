# yaml-language-server: $schema=../../schemas/table.schema.json
table: stated_demands
means: A demand that you want priced against an hour's merit order.
label: "a demand of {stated_demand_mw}, {interval}"
key: [interval, stated_demand_mw]
dated by: interval
columns:
  interval: {type: hour, means: The start of the settlement hour., example: 2024-06-03 14:00}
  stated_demand_mw: {type: number, unit: MW, minimum: 0, example: 230}
