# yaml-language-server: $schema=../../../schemas/version.schema.json
source: The AESO's information document on TCR payments and the pool price, as last posted on 2016-09-28.
note: The date is that of the posting that added the calculations. The later posting is listed as administrative.
uses: ["201.6"]
caveat: >
  This rests on an information document, which is not authoritative. The rules behind it are Sections 302.1 and 103.4,
  which we do not hold.
