"""The per-tag clauses of 203.6 as one DuckDB query. Prints the counts for a folder of records."""

from __future__ import annotations

import json
import sys
from collections import Counter, defaultdict

import duckdb
from areas import EASTERN, WESTERN

CLAUSES = ("6(2)", "7(3)", "7(4)", "7(4)(a)", "7(4)(b)", "7(4)(c)", "9(b)")
QUERY = f"""
WITH tags AS (
    SELECT * FROM read_csv($folder || '/etags.csv', types = {{
        'interval': 'TIMESTAMPTZ', 'submitted_at': 'TIMESTAMPTZ',
        'mw': 'DECIMAL(9, 3)', 'reserves_carried': 'BOOLEAN'}})
), register AS (
    SELECT * FROM read_csv($folder || '/participants.csv', types = {{
        'registered_from': 'DATE', 'registered_to': 'DATE'}})
), hours AS (
    SELECT interval, (interval AT TIME ZONE 'America/Edmonton')::DATE AS day,
        sum(mw) FILTER (product = 'payback' AND path = 'SK') AS payback,
        bool_or(mw IS NULL AND product = 'payback' AND path = 'SK') AS payback_has_blank
    FROM tags GROUP BY interval
), facts AS (
    SELECT *,
        submitted_at <= interval - INTERVAL 1200 SECONDS AS on_time,
        EXISTS (FROM register r WHERE r.participant = tags.participant
                AND day BETWEEN registered_from AND coalesce(registered_to, DATE '9999-12-31')) AS registered,
        direction = 'import' AND sink_ba = 'AESO' AND CASE
            WHEN source_ba IN {tuple(WESTERN)} THEN true
            WHEN source_ba IN {tuple(EASTERN)} THEN false END AS needs_reserves,
        participant IS NOT NULL AND asset IS NOT NULL AND path IS NOT NULL AND direction IS NOT NULL
            AND product IS NOT NULL AND mw IS NOT NULL AND source_ba IS NOT NULL AND sink_ba IS NOT NULL AS complete
    FROM tags JOIN hours USING (interval)
), grounds AS (
    SELECT *, NOT registered OR (needs_reserves AND NOT reserves_carried) OR NOT complete AS must_be_rejected FROM facts
)
SELECT
    if(on_time, 'pass', 'fail'),
    CASE WHEN iso_status = 'rejected' AND on_time AND NOT must_be_rejected THEN 'review' END,
    CASE WHEN must_be_rejected THEN if(iso_status = 'rejected', 'pass', 'fail') END,
    if(registered, 'pass', 'fail'),
    CASE WHEN NOT needs_reserves THEN NULL WHEN reserves_carried THEN 'pass'
        WHEN needs_reserves THEN 'fail' ELSE 'unknown' END,
    if(complete, 'pass', 'fail'),
    CASE WHEN product = 'payback' AND path = 'SK' THEN
        CASE WHEN payback > 25 THEN 'fail' WHEN payback_has_blank THEN 'unknown' ELSE 'pass' END END,
    count(*)
FROM grounds GROUP BY ALL
"""


def main(folder: str) -> None:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    duckdb.execute("SET enable_progress_bar = false; SET TimeZone = 'UTC'")
    for *verdicts, tags in duckdb.execute(QUERY, {"folder": folder}).fetchall():
        for clause, verdict in zip(CLAUSES, verdicts, strict=True):
            if verdict:
                counts[f"203.6 {clause}"][verdict] += tags
    print(json.dumps({"clauses": counts}))


if __name__ == "__main__":
    main(sys.argv[1])
