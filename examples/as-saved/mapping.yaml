# yaml-language-server: $schema=../../schemas/mapping.schema.json
date order: dmy
files:
  - table: etags
    named: "deals*"
    columns:
      tag_id: Deal
      interval: {date: Flow Day, hour ending: Hr}
      participant: {always: NORTH}
      direction: {from: Side, codes: {Buy: import, Sell: export}}
      product: {codes: {EN: energy, AS: ancillary}}
      source_ba: From
      sink_ba: To
      submitted_at: [Sent on, Sent at]
    ignore: [Trader]
