# yaml-language-server: $schema=../../../schemas/version.schema.json
based on: 2023-03-31
source: The AESO's term sheet for a proposed intertie rule.
note: >
  The term sheet has no clause numbers, so each topic stands where 203.6 treats it. Where it is silent, 203.6 stays,
  except for the allocation step, for which its method leaves no room.
caveat: This is a proposal, encoded as a draft. It is not a rule in force.
removes: ["10"]
renumbers:
  11(4)(b): 11(4)(e)
