"""The SQL that types plain cells gives exactly what the Python reader gives."""

from datetime import datetime, timedelta
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from isorules.clock import HOUR, SECOND, Clock
from isorules.inputs.database import open_database
from isorules.inputs.storing import store_rows
from isorules.language import types
from isorules.rulebook.cells import read_cell
from isorules.rulebook.columns import Column
from isorules.rulebook.tables import Table

NEAR_CHANGES = [datetime(2024, 3, 10), datetime(2024, 11, 3), datetime(2026, 11, 1), datetime(2023, 12, 31)]
MOMENTS = st.builds(
    lambda day, minutes, seconds: day + timedelta(minutes=30 * minutes, seconds=seconds),
    st.sampled_from([*NEAR_CHANGES, datetime(2024, 10, 6), datetime(1899, 12, 31)]),
    st.integers(-60, 100),
    st.sampled_from([0, 0, 0, 1, 60]),
)
TIMES = st.builds(
    lambda moment, separator, precision, offset: moment.isoformat(separator, precision) + offset,
    MOMENTS,
    st.sampled_from(" T"),
    st.sampled_from(["minutes", "seconds", "milliseconds"]),
    st.sampled_from(["", "", "Z", "-06:00", "+05:30", "-0700", "-00:00", "+25:00", " MST"]),
) | st.sampled_from(["2024-02-30 10:00", "2024-06-03 24:00", "2024-06-03", "2024-06-03 10:00:60", ""])
NUMBERS = st.from_regex(r" ?[-+]?[0-9]{0,16}(\.[0-9]{0,13})?(e1)?", fullmatch=True)
WORDS = st.sampled_from(
    ["yes", "No", " Y", "1", "up", "UP", "Up ", "ß", "", " ", "\u00a0", "a'b", "#N/A", " -", "2024-02-29", "2023-02-29"]
)

CASES = [
    (Column("x", types.TIME), TIMES),
    (Column("x", types.HOUR, step=HOUR), TIMES),
    (Column("x", types.TIME, step=60 * SECOND), TIMES),
    (Column("x", types.number()), NUMBERS),
    (Column("x", types.number(), minimum=Fraction("-0.5"), maximum=Fraction("99.25")), NUMBERS),
    *((Column("x", kind), WORDS) for kind in (types.TRUTH, types.TEXT, types.DATE)),
    (Column("x", types.Type(types.Kind.TEXT, upper_case=True)), WORDS),
    (Column("x", types.Type(types.Kind.CODE, codes=("up", "down"))), WORDS),
]


@pytest.mark.parametrize(("column", "texts"), CASES)
@settings(max_examples=8)
@given(data=st.data(), zone=st.sampled_from(["America/Edmonton", "Australia/Lord_Howe", "America/Havana"]))
def test_stored_cells_are_what_read_cell_gives(column, texts, data, zone):
    cells, clock = data.draw(st.lists(texts, min_size=40, max_size=40)), Clock(zone)
    table = Table("t", "", "", ("n",), {"n": Column("n", types.number()), "x": column})
    with open_database() as database:
        stored = store_rows(
            table, "t", ((n, {"n": str(n), "x": text}) for n, text in enumerate(cells)), database, clock
        )
        x = stored.columns["x"]
        rows = database.rows(f"SELECT {x.value}, {x.problem or 'NULL'} FROM {stored.name}")
    for text, (value, problem) in zip(cells, rows, strict=True):
        expected = read_cell(text, column, clock)
        if isinstance(expected.value, Fraction):
            value = Fraction(value, 10**x.scale)
        assert (value, problem) == (expected.value, expected.problem), text
