# yaml-language-server: $schema=../../schemas/table.schema.json
table: credit_positions
means: What a participant owes or may come to owe on a day. Energy is for two consecutive settlement periods.
label: "{participant} on {as_at}"
key: [participant, as_at]
dated by: as_at
participant: participant
columns:
  participant: {type: text, example: NORTH}
  as_at: {type: date, example: 2024-01-31}
  consumed_mwh: {type: number, unit: MWh, minimum: 0, example: 0}
  bought_mwh: {type: number, unit: MWh, minimum: 0, means: Bought through net settlement instructions., example: 0}
  produced_mwh: {type: number, unit: MWh, minimum: 0, example: 0}
  sold_mwh: {type: number, unit: MWh, minimum: 0, means: Sold through net settlement instructions., example: 0}
  estimated_price: {type: number, unit: $/MWh, minimum: 0, means: The pool price that the ISO expects., example: 100}
  tariff_charges: {type: number, unit: $, means: Expected tariff charges for the two periods., example: 0}
  construction_security: {type: number, unit: $, minimum: 0, means: Under construction agreements., example: 0}
  ancillary_security: {type: number, unit: $, minimum: 0, means: Due under ancillary service agreements., example: 0}
  other_amounts: {type: number, unit: $, example: 0}
  minimum_amount: {type: number, unit: $, minimum: 0, means: The ISO's minimum for this participant., example: 0}
  unsecured_credit: {type: number, unit: $, minimum: 0, means: The unsecured credit limit granted., example: 0}
  stated_obligations: {type: number, unit: $, optional: "yes", means: The total that the ISO worked out.}
  demanded_amount: {type: number, unit: $, optional: "yes", means: Further security that the ISO demanded on it.}
  proxy_limit: {type: number, unit: $, optional: "yes", means: A limit granted on a proxy rating before 2022.}
  affiliate_group: {type: text, optional: "yes", means: A name shared by affiliates.}
  group_limit: {type: number, unit: $, optional: "yes", means: The one limit that the ISO shared out in the group.}
  reduction_granted: {type: number, unit: $, optional: "yes", means: Security that the ISO agreed to release.}
  rating_upgraded: {type: yes/no, optional: "yes", means: Whether an upgrade led to that release.}
