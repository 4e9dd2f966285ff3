import random
from datetime import UTC, date, datetime, time
from decimal import Decimal
from zoneinfo import ZoneInfo

import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from poconf_db.errors import InputError
from poconf_db.readers import limits
from poconf_db.readers.tables.conversion import texts_of, values_of
from poconf_db.readers.tables.row_blocks import cell_text
from tests.support.ingesting import Event, read, write_workbook

HEADER = ["Case ID", "Activity", "Timestamp"]
NOON = datetime(2024, 3, 14, 12, 0, 7, 250_000)
WRITTEN = "2024-03-14T12:00:07.250000+00:00"


def test_workbook_cells_keep_their_meaning(tmp_path):
    rows = [
        ["Orders"],
        [],
        [None, *HEADER, "cost", "due"],
        [None, 7, " A ", NOON, 2.5, date(2024, 4, 1)],
        [],
        [None, "007", 1, "14/03/2024 12:00:07.25", 3],
    ]
    log = read(write_workbook(tmp_path / "log.xlsx", notes=[["Read me"]], events=rows))
    assert log.events == [
        Event("7", "A", WRITTEN, {"cost": 2.5, "due": "2024-04-01"}),
        Event("007", "1", WRITTEN, {"cost": 3}),
    ]
    assert log.reading.detected["date_attributes"] == ["due"]


def test_workbook_with_date_and_time_apart(tmp_path):
    rows = [["case", "activity", "Date", "Time"], [1, "A", NOON.date(), time(12, 0, 7, 250_000)]]
    assert read(write_workbook(tmp_path / "log.xlsx", a=rows)).column("time") == [WRITTEN]


def test_an_id_too_long_for_a_number_cell_is_mentioned(tmp_path):
    path = write_workbook(tmp_path / "log.xlsx", a=[HEADER, [12345678901234567, "A", NOON]])
    assert "too long to be exact" in read(path).notices


def test_workbook_errors_give_the_row_that_excel_shows(tmp_path):
    rows = [[], [], HEADER, [1, "A", NOON], [], [1, None, NOON]]
    with pytest.raises(InputError, match="row 6, column 'Activity'"):
        read(write_workbook(tmp_path / "log.xlsx", a=rows))


def test_one_of_several_sheets_with_events_must_be_chosen(tmp_path):
    sheets = {name: [HEADER, [name, "A", NOON]] for name in ("may", "june")}
    path = write_workbook(tmp_path / "log.xlsx", **sheets)
    with pytest.raises(InputError, match=r"'may', 'june'.*--sheet"):
        read(path)
    with pytest.raises(InputError, match="--sheet 'july' is none"):
        read(path, sheet="july")
    assert list(read(path, sheet="june").cases) == ["june"]


def test_sheet_size_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "SHEET_CELLS", 1000)
    path = write_workbook(tmp_path / "log.xlsx", a=[HEADER, [1, "A", NOON]])
    workbook = openpyxl.load_workbook(path)
    workbook.active["AB100"] = "stray"
    workbook.save(path)
    with pytest.raises(InputError, match="100 rows and 28 columns"):
        read(path)


def test_parquet_with_binary_ids_and_a_date_that_means_never(tmp_path):
    never = pa.array([datetime(9999, 12, 31, 23, 59, tzinfo=UTC)], pa.timestamp("us", "+01:00"))
    table = {"case": [b"\0\xff"], "activity": [b"A"], "timestamp": [NOON], "until": never}
    pq.write_table(pa.table(table), tmp_path / "log")
    (event,) = read(tmp_path / "log").events
    assert (event[:3], list(event.attributes)) == (("00ff", "A", WRITTEN), ["until"])


def test_parquet_types(tmp_path):
    berlin = NOON.replace(tzinfo=ZoneInfo("Europe/Berlin"))
    table = {
        "case": [2**60 + 1, 2],
        "activity": pa.array(["A", "B"]).dictionary_encode(),
        "timestamp": pa.array([berlin] * 2, pa.timestamp("ns", "Europe/Berlin")),
        "float": [float("inf"), float("nan")],
        "decimal": [Decimal("1.25"), None],
        "list": [[1, 2], []],
        "struct": [{"a": "x\0"}, None],
    }
    pq.write_table(pa.table(table), tmp_path / "log")
    attributes = {"float": "Infinity", "decimal": 1.25, "list": [1, 2], "struct": {"a": "x\ufffd"}}
    assert read(tmp_path / "log").events == [
        Event(str(2**60 + 1), "A", berlin.isoformat(), attributes),
        Event("2", "B", berlin.isoformat(), {"list": []}),
    ]


def test_typed_columns_are_written_as_python_writes_their_cells():
    rng = random.Random(0)
    ticks = [None, 0, -1, 1500, *(rng.randrange(-(10**15), 7 * 10**15) for _ in range(50))]
    floats = [None, 3.0, -0.1, 1e22, 1e-7, float("nan")]
    columns = [
        *(
            pa.array(ticks, pa.timestamp("us", zone))
            for zone in (None, "UTC", "-03:30", "Asia/Tehran")
        ),
        *(pa.array(floats, kind) for kind in (pa.float32(), pa.float64())),
        pa.array([None, 0, 2**64 - 1], pa.uint64()),
        pa.array([None, True, False]),
        pa.array([None, date(1, 2, 3), date(2024, 3, 14)]),
        pa.array([None, "", 'é"\\\n\0', "null"]).dictionary_encode(),
        pa.array([None, None]),
    ]
    for column in columns:
        for part in column, column[1:], column[:0]:
            cells = part.to_pylist()
            assert texts_of(part).to_pylist() == list(map(cell_text, cells))
            assert values_of(part) == values_of(cells)
