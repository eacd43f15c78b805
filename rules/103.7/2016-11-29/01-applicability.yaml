# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "1"
  says: >
    The section binds the ISO and whoever owes it money, except an owner of transmission that won its project in the
    ISO's competitive process.
  reading: A participant is taken to be covered unless its row has yes in competitive_owner.
  for each: amounts_due
  define:
    covered: competitive_owner is blank or not competitive_owner
    default_remedies.covered: competitive_owner is blank or not competitive_owner
    restoration_notices.covered: competitive_owner is blank or not competitive_owner
