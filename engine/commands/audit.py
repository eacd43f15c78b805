from __future__ import annotations

import click

from . import audit_keeping, audit_proving, audit_reading


@click.group(
    commands=[
        audit_reading.list_,
        audit_reading.show,
        audit_reading.search,
        audit_keeping.review,
        audit_keeping.export,
        audit_keeping.archive,
        audit_proving.replay,
        audit_proving.verify,
        audit_proving.checkpoint,
    ]
)
def audit() -> None:
    """Find, review and prove the runs that check has recorded.

    The trail is in your data folder, or where ISORULES_TRAIL says. A RUN is its id, either end of that, or "last".

    \b
    Examples:
      isorules audit search --clause "203.6 7(4)(b)" --key T0716-069
      isorules audit replay last
    """
