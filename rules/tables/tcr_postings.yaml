# yaml-language-server: $schema=../../schemas/table.schema.json
table: tcr_postings
means: A posting of the hourly TCR costs and energy for one settlement period.
label: "{stage} posting of {volumes} volumes for the month from {period_start}"
key: [period_start, volumes, stage]
dated by: period_start
columns:
  period_start: {type: date, means: The first day of the month that it covers., example: 2024-07-01}
  volumes: {type: code, codes: [initial, interim, final], means: The settlement volumes in it., example: initial}
  stage: {type: code, codes: [preliminary, final], example: preliminary}
  posted_on: {type: date, blank: not posted, example: 2024-08-08}
  statement_month:
    type: date
    optional: "yes"
    means: Any day of the month in which these volumes were billed. Initial volumes need none.
