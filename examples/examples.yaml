# The made-up records that the web app offers, by their folders. "now" is the present for their deadlines.
trading-day:
  title: A trading day with breaches
  about: Intertie e-tags, offers and limits, with a late tag, a wrong price and other planted faults.
clean-day:
  title: A clean trading day
  about: The same kind of records, with nothing to act on.
as-saved:
  title: A desk's own export
  about: Other column names, codes and dates, read with a mapping file.
  mapping: mapping.yaml
deadlines:
  title: Deadlines
  about: Events that start a clock. Some duties are open, and some overdue.
  now: 2024-07-15 00:00
dispatch-day:
  title: A day of dispatch
  about: One asset's output, minute by minute, against its dispatches.
credit-review:
  title: A credit review
  about: Obligations against credit limits and security.
  now: 2024-03-01 12:00
three-ways-to-cut:
  title: Three ways to cut
  about: Six hours of curtailment, for trying the drafts on.
constraint-event:
  title: A transmission constraint
  about: Prices and rebalancing payments during one event.
