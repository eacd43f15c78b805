# yaml-language-server: $schema=../../schemas/table.schema.json
table: credit_ratings
means: A long-term unsecured rating of a participant or its guarantor. If one agency rates both, give the lower.
label: "{agency} rating of {participant}"
key: [participant, agency]
participant: participant
columns:
  participant: {type: text, example: NORTH}
  agency: {type: text, upper case: "yes", means: "S&P, Moody's, Fitch or DBRS.", example: S&P}
  rating: {type: text, upper case: "yes", means: "As the agency writes it: A-, Baa2, A (high).", example: A}
