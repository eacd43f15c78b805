# yaml-language-server: $schema=../../../schemas/version.schema.json
based on: 2023-03-31
source: The practice under OPP 301 and OPP 302, as the AESO's intertie term sheet mentions it. We hold neither.
note: Only the order of curtailment changes. The rest of 203.6 stays, so that a comparison shows that order alone.
caveat: This is an earlier practice, encoded as a draft. It is not a rule in force.
