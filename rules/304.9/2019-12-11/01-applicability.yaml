# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "1"
  says: The section binds the ISO, and the owners of connected wind and solar facilities of {least_capability} or more.
  reading: >
    The threshold could be read as applying only inside an industrial complex. We apply it to every facility, and take
    each one in the records to be connected. An outage, period or request is left out only if forecast_facilities shows
    that its facility was then below the threshold.
  for each: forecast_facilities
  figures:
    least_capability: 5 MW
  define:
    covered: capability_mw >= least_capability
    met_outages.site: >
      latest one in forecast_facilities by as_at with same facility where one.as_at is no later than date(out_at)
    met_periods.site: >
      latest one in forecast_facilities by as_at with same facility where one.as_at is no later than period_end
    met_data_requests.site: >
      latest one in forecast_facilities by as_at with same facility where one.as_at is no later than requested_on
    met_outages.covered: if supplied(forecast_facilities) and site exists then site.covered else yes
    met_periods.covered: if supplied(forecast_facilities) and site exists then site.covered else yes
    met_data_requests.covered: if supplied(forecast_facilities) and site exists then site.covered else yes
