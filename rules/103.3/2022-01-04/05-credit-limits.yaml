# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- clause: 5(1)(a)
  says: Unsecured credit may rest on a long-term rating from an agency that the ISO accepts.
  cites: 5(3)
  reading: >
    We assume that it accepts S&P, Moody's, Fitch and DBRS, and match their scales step for step. Any other agency or
    spelling leaves the limit unknown.
  for each: credit_ratings
  define:
    grade: >
      if not (rating_agencies[agency] exists)
      then unknown "{participant}'s rating is from {agency}, an agency that we do not know"
      else if rating_scale[rating].style is one of (either, rating_agencies[agency].style)
      then rating_scale[rating].grade
      else unknown "{rating} is not a long-term rating of {agency}"

- clause: 5(1)(b)
  says: A participant that once had a limit on a proxy rating may be given twice that limit.
  for each: credit_positions
  define:
    within_proxy_limit: proxy_limit is not blank and unsecured_credit <= 2 * proxy_limit

- clause: 5(2)
  says: Of several ratings, the lowest governs.
  cites: 5(1)(a)
  reading: A participant that is not in credit_ratings has no rating, so Table 1 allows it nothing.
  for each: credit_positions
  define:
    ratings: every one in credit_ratings with same participant
    rated: any one in ratings
    lowest_grade: list of one.grade for each one in ratings where one.limit = credit_cap
    credit_cap: if rated then lowest of one.limit for each one in ratings else 0 $
  gives: {credit_cap: {}}
  examples:
    - name: each line of Table 1
      given: {participant: [A, B, C, D, E, F, G, H, I, J, K, L]}
      with:
        credit_ratings:
          - {participant: A, rating: AAA}
          - {participant: B, rating: Aa1, agency: Moody's}
          - {participant: C, rating: AA, agency: Fitch}
          - {participant: D, rating: AA (low), agency: DBRS}
          - {participant: E, rating: A(high), agency: DBRS}
          - {participant: F, rating: A2, agency: Moodys}
          - {participant: G, rating: A-}
          - {participant: H, rating: Baa1, agency: Moody's}
          - {participant: I, rating: BBB, agency: DBRS}
          - {participant: J, rating: Baa3, agency: Moody's}
          - {participant: K, rating: BB+}
      gives:
        - {participant: A, credit_cap: 50000000}
        - {participant: B, credit_cap: 50000000}
        - {participant: C, credit_cap: 45000000}
        - {participant: D, credit_cap: 40000000}
        - {participant: E, credit_cap: 35000000}
        - {participant: F, credit_cap: 30000000}
        - {participant: G, credit_cap: 25000000}
        - {participant: H, credit_cap: 20000000}
        - {participant: I, credit_cap: 15000000}
        - {participant: J, credit_cap: 10000000}
        - {participant: K, credit_cap: 0}
        - {participant: L, credit_cap: 0}
    - name: the lowest governs, and a rating that we cannot place might be the lowest
      given: {participant: [A, B, C, D]}
      with:
        credit_ratings:
          - {participant: [A, B, C], rating: AA}
          - {participant: A, agency: Fitch, rating: BBB+}
          - {participant: B, agency: Fitch, rating: Good}
          - {participant: C, agency: Acme, rating: AAA}
          - {participant: D, agency: S&P, rating: A1}
      gives:
        - {participant: A, credit_cap: 20000000}
        - {participant: B, credit_cap: unknown}
        - {participant: C, credit_cap: unknown}
        - {participant: D, credit_cap: unknown}

- clause: 5(3)
  says: Unsecured credit may not exceed the amount that Table 1 gives for the rating.
  binds: ISO
  subject to: [5(1)(b), 5(5)]
  reading: An affiliate's share of a group's limit may rest on the best-rated member of the group.
  for each: credit_positions
  tables:
    credit_limits:
      means: Table 1. A lower grade has no unsecured credit.
      key: [grade]
      columns:
        grade: {type: text}
        limit: {type: number, unit: $}
      rows:
        - {grade: [AAA, AA+], limit: 50000000}
        - {grade: AA, limit: 45000000}
        - {grade: AA-, limit: 40000000}
        - {grade: A+, limit: 35000000}
        - {grade: A, limit: 30000000}
        - {grade: A-, limit: 25000000}
        - {grade: BBB+, limit: 20000000}
        - {grade: BBB, limit: 15000000}
        - {grade: BBB-, limit: 10000000}
  define:
    credit_ratings.limit: if credit_limits[grade] exists then credit_limits[grade].limit else 0 $
    group_limit_allowed: >
      any member in group
      where group_limit <= member.credit_cap
      or (member.proxy_limit is not blank and group_limit <= 2 * member.proxy_limit)
    within_group_cap: shares_a_limit and unsecured_credit <= group_limit and group_limit_allowed
  require: unsecured_credit is 0 $ or unsecured_credit <= credit_cap or within_proxy_limit or within_group_cap
  finding:
    - The ISO granted {unsecured_credit}.
    - {when: rated, say: "The lowest rating, {lowest_grade}, allows {credit_cap}."}
    - {when: not rated, say: There is no rating.}
    - {when: proxy_limit is not blank, say: "The old proxy limit allows {2 * proxy_limit}."}
    - {when: shares_a_limit, say: "It is a share of {affiliate_group}'s limit of {group_limit}."}
  setting:
    credit_ratings: {participant: [A, B], rating: BBB}
  examples:
    - given:
        - {participant: A, unsecured_credit: 15000000}
        - {participant: B, unsecured_credit: 15000000.01}
        - {participant: C, unsecured_credit: 0.01}
        - {participant: D, unsecured_credit: 200, proxy_limit: 100}
        - {participant: E, unsecured_credit: 200.01, proxy_limit: 100}
      expect: [pass, fail, fail, pass, fail]
    - name: an unrated affiliate may hold a share of a limit that Table 1 allows
      given:
        - {participant: A, affiliate_group: G, group_limit: 15000000}
        - {participant: C, affiliate_group: G, group_limit: 15000000, unsecured_credit: 15000000}
        - {participant: D, affiliate_group: G, group_limit: 15000000, unsecured_credit: 15000000.01}
        - {participant: B, affiliate_group: H, group_limit: 15000000.01}
        - {participant: E, affiliate_group: H, group_limit: 15000000.01, unsecured_credit: 1}
      expect: [pass, pass, fail, pass, fail]
    - name: ratings matter only where credit was granted
      given: [{participant: A}, {participant: B, unsecured_credit: 1}]
      without: [credit_ratings]
      expect: [pass, unknown]

- clause: 5(4)
  says: Affiliates and their guarantors get one unsecured credit limit between them.
  binds: ISO
  subject to: 5(5)
  reading: Each affiliate is taken at its latest position on or before the day being judged.
  for each: credit_positions
  needs: affiliate_group
  define:
    next_position: earliest later in credit_positions by as_at with same participant where later.as_at is after as_at
    group: >
      every member in credit_positions with same affiliate_group
      where member.as_at is no later than as_at
      and (not (member.next_position exists) or member.next_position.as_at is after as_at)
    holders: count of member in group where member.unsecured_credit > 0 $
    shares_a_limit: affiliate_group is not blank and group_limit is not blank
  when: affiliate_group is not blank and unsecured_credit > 0 $
  require: holders = 1 or shares_a_limit
  finding:
    - "Members of {affiliate_group} with unsecured credit: {holders}."
    - {when: holders > 1 and not shares_a_limit, say: The records show no single limit that they share.}
  examples:
    - given:
        - {participant: A, affiliate_group: G, unsecured_credit: 0.01}
        - {participant: B, affiliate_group: G, unsecured_credit: 0}
        - {participant: C, affiliate_group: H, unsecured_credit: 5}
        - {participant: D, affiliate_group: H, unsecured_credit: 0.01}
        - {participant: E, affiliate_group: I, unsecured_credit: 5, group_limit: 10}
        - {participant: F, affiliate_group: I, unsecured_credit: 5, group_limit: 10}
        - {participant: G, affiliate_group: "", unsecured_credit: 5}
      expect: [pass, not applicable, fail, fail, pass, pass, not applicable]
    - name: a limit may move from one affiliate to another
      given:
        - {participant: A, as_at: 2024-01-01, affiliate_group: G, unsecured_credit: 5}
        - {participant: A, as_at: 2024-02-01, affiliate_group: G, unsecured_credit: 0}
        - {participant: B, as_at: 2024-01-31, affiliate_group: G, unsecured_credit: 5}
        - {participant: B, as_at: 2024-02-01, affiliate_group: G, unsecured_credit: 5}
        - {participant: A, as_at: 2024-03-01, affiliate_group: G, unsecured_credit: 0}
      expect: [pass, not applicable, fail, pass, not applicable]

- clause: 5(5)
  says: The ISO may share that one limit among them, so long as the shares do not add up to more.
  binds: ISO
  notwithstanding: 5(4)
  for each: credit_positions
  needs: [affiliate_group, group_limit]
  define:
    group_credit: sum of member.unsecured_credit for each member in group
  when: shares_a_limit
  require: group_credit <= group_limit and group_limit_allowed
  finding:
    - The members of {affiliate_group} hold {group_credit} of a limit of {group_limit}.
    - {when: not group_limit_allowed, say: No member could have been granted that limit.}
  setting: {credit_ratings: {participant: [A, C], rating: BBB-}}
  examples:
    - given:
        - {participant: A, affiliate_group: G, group_limit: 10, unsecured_credit: 6}
        - {participant: B, affiliate_group: G, group_limit: 10, unsecured_credit: 4}
        - {participant: C, affiliate_group: H, group_limit: 10, unsecured_credit: 6}
        - {participant: D, affiliate_group: H, group_limit: "", unsecured_credit: 4.01}
      expect: [pass, pass, fail, not applicable]
    - name: the shared limit must be one that a member could hold alone
      given:
        - {participant: A, affiliate_group: G, group_limit: 10000000}
        - {participant: C, affiliate_group: H, group_limit: 10000000.01}
        - {participant: D, affiliate_group: I, group_limit: 10, proxy_limit: 5}
        - {participant: E, affiliate_group: J, group_limit: 10.01, proxy_limit: 5}
      expect: [pass, fail, pass, fail]
