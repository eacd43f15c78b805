# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "1"
  says: >
    The section binds the operators of the Shell Limestone and Edson Gas Storage complexes (a), of line 854L between
    39S Bickerdike and 397S Benbow (b) and of the 348S Marlboro substation (c), and the ISO (d).
