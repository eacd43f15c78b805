# yaml-language-server: $schema=../../schemas/table.schema.json
table: rating_agencies
means: An agency whose ratings are assumed to be acceptable to the ISO, in each spelling that we know.
key: [agency]
columns:
  agency: {type: text, upper case: "yes"}
  style: {type: code, codes: [letters, numbered]}
rows:
  - style: letters
    agency: [S&P, S & P, SP, S&P Global, S&P Global Ratings, Standard & Poor's, Standard and Poor's, Standard & Poors]
  - style: numbered
    agency: [Moody's, Moody’s, Moodys, Moody's Ratings, Moody's Investors Service]
  - style: letters
    agency: [Fitch, Fitch Ratings]
  - style: letters
    agency: [DBRS, DBRS Morningstar, Morningstar DBRS]
