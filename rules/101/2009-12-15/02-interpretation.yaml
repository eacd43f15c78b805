# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: "2"
  says: Paragraphs (a) to (j) say how the ISO rules are to be read.

- clause: 2(a)
  says: No rule cuts down the powers or duties that legislation gives the ISO.

- clause: 2(b)
  says: Bold type marks a defined term. Other type styles, headings and tables of contents carry no meaning.

- clause: 2(c)
  says: The singular covers the plural, and the reverse.

- clause: 2(d)
  says: A word for one sex covers the other, and corporations too.

- clause: 2(e)
  says: A rule speaks in the present, and applies to each situation as it comes.

- clause: 2(f)
  says: '"May" gives a permission or a power. "Must", "shall" and "will" all impose a duty.'

- clause: 2(g)
  says: A time of day is Alberta's standard or daylight time, whichever applies that day.
  reading: The pack's time zone carries this out, for every time that a record gives without an offset.

- clause: 2(h)
  says: A term in bold has the meaning that Part 1 gives it.
  reading: We do not hold the definitions. Where one decides a verdict, that clause's reading says what we assumed.

- clause: 2(i)
  says: A rule's schedules, tables and appendices are part of it.

- clause: 2(j)
  says: Italics mark the title of a document.
