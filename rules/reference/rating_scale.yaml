# yaml-language-server: $schema=../../schemas/table.schema.json
table: rating_scale
means: >
  A long-term rating as S&P, Fitch, Moody's or DBRS write it, with its grade on the S&P scale and its notch, counted
  from the top. No spelling means different things at two agencies, so the agency is not needed.
label: rating {rating}
key: [rating]
columns:
  rating: {type: text, upper case: "yes"}
  grade: {type: text}
  notch: {type: number}
rows:
  - {notch: 1, grade: AAA, rating: [AAA]}
  - {notch: 2, grade: AA+, rating: [AA+, Aa1, AA (high), AA(high), AA high, AAH]}
  - {notch: 3, grade: AA, rating: [AA, Aa2, AA (middle)]}
  - {notch: 4, grade: AA-, rating: [AA-, Aa3, AA (low), AA(low), AA low, AAL, AA−, AA minus]}
  - {notch: 5, grade: A+, rating: [A+, A1, A (high), A(high), A high, AH]}
  - {notch: 6, grade: A, rating: [A, A2, A (middle)]}
  - {notch: 7, grade: A-, rating: [A-, A3, A (low), A(low), A low, AL, A−, A minus]}
  - {notch: 8, grade: BBB+, rating: [BBB+, Baa1, BBB (high), BBB(high), BBB high, BBBH]}
  - {notch: 9, grade: BBB, rating: [BBB, Baa2, BBB (middle)]}
  - {notch: 10, grade: BBB-, rating: [BBB-, Baa3, BBB (low), BBB(low), BBB low, BBBL, BBB−, BBB minus]}
  - {notch: 11, grade: BB+, rating: [BB+, Ba1, BB (high), BB(high), BB high, BBH]}
  - {notch: 12, grade: BB, rating: [BB, Ba2, BB (middle)]}
  - {notch: 13, grade: BB-, rating: [BB-, Ba3, BB (low), BB(low), BB low, BBL, BB−, BB minus]}
  - {notch: 14, grade: B+, rating: [B+, B1, B (high), B(high), B high, BH]}
  - {notch: 15, grade: B, rating: [B, B2, B (middle)]}
  - {notch: 16, grade: B-, rating: [B-, B3, B (low), B(low), B low, BL, B−, B minus]}
  - {notch: 17, grade: CCC+, rating: [CCC+, Caa1, CCC (high), CCC(high), CCC high, CCCH]}
  - {notch: 18, grade: CCC, rating: [CCC, Caa2, CCC (middle)]}
  - {notch: 19, grade: CCC-, rating: [CCC-, Caa3, CCC (low), CCC(low), CCC low, CCCL, CCC−, CCC minus]}
  - {notch: 20, grade: CC, rating: [CC, Ca, CC (high), CC (low)]}
  - {notch: 21, grade: C, rating: [C, C (high), C (low)]}
  - {notch: 22, grade: D, rating: [D, SD, RD]}
