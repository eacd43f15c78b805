"""Made-up e-tags and their register, quickly enough for a million."""

from __future__ import annotations

from datetime import UTC, datetime, timedelta
from pathlib import Path

HEADER = (
    "tag_id,interval,path,participant,asset,direction,product,mw,source_ba,sink_ba,reserves_carried,submitted_at,"
    "iso_status\n"
)
PARTICIPANTS = 12


def write_tags(folder: Path, count: int, per_hour: int, first_hour: int = 0, with_times: bool = True) -> None:
    """One tag in a hundred is late. Without the times of submission, the deadlines are all unknown."""
    folder.mkdir(exist_ok=True)
    register = "".join(f"TRADER{number},2010-01-01,\n" for number in range(PARTICIPANTS))
    (folder / "participants.csv").write_text(f"participant,registered_from,registered_to\n{register}", encoding="utf-8")
    with (folder / "etags.csv").open("w", encoding="utf-8") as out:
        out.write(HEADER)
        for first in range(0, count, per_hour):
            hour = first_hour + first // per_hour
            start = datetime(2024, 1, 1, 7, tzinfo=UTC) + timedelta(hours=hour)
            interval = start.isoformat()
            early, late = ((start - timedelta(minutes=one)).isoformat() if with_times else "" for one in (45, 10))
            for number in range(first, min(first + per_hour, count)):
                tag = f"T{hour}-{number % per_hour},{interval},BC,TRADER{number % PARTICIPANTS},A{number % per_hour}"
                sent = late if number % 100 == 7 else early
                out.write(f"{tag},import,energy,{number * 7919 % 1700 / 10 + 1:.1f},BCHA,AESO,yes,{sent},accepted\n")
