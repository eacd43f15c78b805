# yaml-language-server: $schema=../../schemas/table.schema.json
table: rating_scale
means: >
  A long-term rating as S&P, Fitch, Moody's or DBRS write it, with its grade on the S&P scale and its notch, counted
  from the top. Moody's numbers its steps, and the others use signs or words.
label: rating {rating}
key: [rating]
columns:
  rating: {type: text, upper case: "yes"}
  grade: {type: text}
  notch: {type: number}
  style: {type: code, codes: [letters, numbered, either]}
rows:
  - {notch: 1, grade: AAA, style: either, rating: AAA}
  - {notch: 2, grade: AA+, style: letters, rating: [AA+, AA (high), AA(high), AA high, AAH]}
  - {notch: 2, grade: AA+, style: numbered, rating: [Aa1]}
  - {notch: 3, grade: AA, style: letters, rating: [AA, AA (middle)]}
  - {notch: 3, grade: AA, style: numbered, rating: [Aa2]}
  - {notch: 4, grade: AA-, style: letters, rating: [AA-, AA (low), AA(low), AA low, AAL, AA−, AA minus, AA–]}
  - {notch: 4, grade: AA-, style: numbered, rating: [Aa3]}
  - {notch: 5, grade: A+, style: letters, rating: [A+, A (high), A(high), A high, AH]}
  - {notch: 5, grade: A+, style: numbered, rating: [A1]}
  - {notch: 6, grade: A, style: letters, rating: [A, A (middle)]}
  - {notch: 6, grade: A, style: numbered, rating: [A2]}
  - {notch: 7, grade: A-, style: letters, rating: [A-, A (low), A(low), A low, AL, A−, A minus, A–]}
  - {notch: 7, grade: A-, style: numbered, rating: [A3]}
  - {notch: 8, grade: BBB+, style: letters, rating: [BBB+, BBB (high), BBB(high), BBB high, BBBH]}
  - {notch: 8, grade: BBB+, style: numbered, rating: [Baa1]}
  - {notch: 9, grade: BBB, style: letters, rating: [BBB, BBB (middle)]}
  - {notch: 9, grade: BBB, style: numbered, rating: [Baa2]}
  - {notch: 10, grade: BBB-, style: letters, rating: [BBB-, BBB (low), BBB(low), BBB low, BBBL, BBB−, BBB minus, BBB–]}
  - {notch: 10, grade: BBB-, style: numbered, rating: [Baa3]}
  - {notch: 11, grade: BB+, style: letters, rating: [BB+, BB (high), BB(high), BB high, BBH]}
  - {notch: 11, grade: BB+, style: numbered, rating: [Ba1]}
  - {notch: 12, grade: BB, style: letters, rating: [BB, BB (middle)]}
  - {notch: 12, grade: BB, style: numbered, rating: [Ba2]}
  - {notch: 13, grade: BB-, style: letters, rating: [BB-, BB (low), BB(low), BB low, BBL, BB−, BB minus, BB–]}
  - {notch: 13, grade: BB-, style: numbered, rating: [Ba3]}
  - {notch: 14, grade: B+, style: letters, rating: [B+, B (high), B(high), B high, BH]}
  - {notch: 14, grade: B+, style: numbered, rating: [B1]}
  - {notch: 15, grade: B, style: letters, rating: [B, B (middle)]}
  - {notch: 15, grade: B, style: numbered, rating: [B2]}
  - {notch: 16, grade: B-, style: letters, rating: [B-, B (low), B(low), B low, BL, B−, B minus, B–]}
  - {notch: 16, grade: B-, style: numbered, rating: [B3]}
  - {notch: 17, grade: CCC+, style: letters, rating: [CCC+, CCC (high), CCC(high), CCC high, CCCH]}
  - {notch: 17, grade: CCC+, style: numbered, rating: [Caa1]}
  - {notch: 18, grade: CCC, style: letters, rating: [CCC, CCC (middle)]}
  - {notch: 18, grade: CCC, style: numbered, rating: [Caa2]}
  - {notch: 19, grade: CCC-, style: letters, rating: [CCC-, CCC (low), CCC(low), CCC low, CCCL, CCC−, CCC minus, CCC–]}
  - {notch: 19, grade: CCC-, style: numbered, rating: [Caa3]}
  - {notch: 20, grade: CC, style: letters, rating: [CC, CC (high), CC (low)]}
  - {notch: 20, grade: CC, style: numbered, rating: [Ca]}
  - {notch: 21, grade: C, style: either, rating: C}
  - {notch: 21, grade: C, style: letters, rating: [C (high), C (low)]}
  - {notch: 22, grade: D, style: letters, rating: [D, SD, RD]}
