import gzip
import os
from pathlib import Path

import pytest

from tests.support.ingesting import csv_text, xes_event, xes_log, xes_trace

XES = xes_log(xes_trace("1", xes_event("A")))


@pytest.fixture
def ingest(bare_cli, store):
    return lambda *arguments: bare_cli("ingest", *arguments, "--database", store.database.url)


def test_ingest_says_what_it_detected(ingest, tmp_path):
    path = tmp_path / "my orders.csv.gz"
    path.write_bytes(gzip.compress(b"Case ID;Activity;start;end\n1;A;13/03/2024;14/03/2024\n"))
    outcome = ingest(path)
    assert outcome.stdout.splitlines() == [
        "Stored the log 'my orders': 1 case and 1 event.",
        "  Source: format 'csv', encoding 'utf-8', delimiter ';'",
        "  Columns: case 'Case ID', activity 'Activity', timestamp 'end', start 'start'",
        "  Times: 2024-03-14 to 2024-03-14, timezone 'UTC', day first",
        "Next: poconf-db profile 'my orders'",
    ]
    assert "their start, 'start', is kept" in outcome.stderr
    assert ingest(path, "--append").stdout.startswith("Added 0 events and 0 new cases.")


def test_every_flag_reaches_the_reader(ingest, store, tmp_path):
    path = tmp_path / "log.txt"
    path.write_bytes("a^b^c^d\n1^Плата^03/09/2019^1\n1^B^soon^2\n".encode("cp1251"))
    flags = (
        f"--log {store.name} --case a --activity b --timestamp c --order-by d --delimiter ^ "
        "--encoding cp1251 --timezone +02:00 --skip-invalid --replace --json"
    ).split()
    for more, time in [
        (["--day-first"], "2019-09-02 22:00:00"),
        (["--month-first"], "2019-03-08 22:00:00"),
        (["--time-format", "%d/%m/%Y"], "2019-09-02 22:00:00"),
    ]:
        result = ingest(path, *flags, *more).json
        assert (result["skipped_count"], result["detected"]["order_by"]) == (1, "d")
        assert store.events() == [("1", "Плата", time, {"d": "1"})]


@pytest.mark.parametrize(
    ("content", "flags", "message"),
    [
        (None, [], "No such file"),
        (XES.replace("</event>", ""), [], "line 4, column 3: malformed XML"),
        (XES[:-12], [], "the file ends before the log does"),
        (csv_text("1,A,2024-03-14", '1,"B'), [], "line 3: a quote is not closed"),
        (XES, ["--day-first", "--month-first"], "not both"),
    ],
    ids=range(5),
)
def test_bad_input_gets_one_message_and_stores_nothing(
    ingest, store, tmp_path, content, flags, message
):
    path, before = tmp_path / "log", store.row_counts()
    if content is not None:
        path.write_text(content)
    outcome = ingest(path, *flags)
    (line,) = outcome.stderr.splitlines()
    assert (outcome.status, outcome.stdout) == (2, "")
    assert message in line
    assert store.row_counts() == before


def test_an_unreachable_database_gets_one_message(bare_cli, tmp_path):
    (tmp_path / "log").write_text(XES)
    url = f"postgresql://me:secret@/logs?host={tmp_path}"
    outcome = bare_cli("ingest", tmp_path / "log", "--database", url)
    assert outcome.status != 0
    assert outcome.stderr.startswith("Error: Cannot connect")
    assert "secret" not in outcome.stderr


@pytest.fixture
def exports():
    if "POCONF_DATA" not in os.environ:
        pytest.skip("needs POCONF_DATA")
    return Path(os.environ["POCONF_DATA"]) / "exports"


@pytest.mark.parametrize(
    ("name", "flags", "counts", "first_time"),
    [
        ("celonis_Pizza_Event", [], (1826, 15_809), "2018-06-15 09:37:00"),
        ("disco_demo_Purchasing", [], (608, 9119), "2011-02-16 15:23:00"),
        (
            "disco_demo_Callcenter",
            ["--case", "Service ID", "--activity", "Operation"],
            (3885, 7548),
            "2010-03-09 08:10:00",
        ),
        ("apromore_semicolon", [], (2, 3), "2019-09-23 15:13:05.132"),
    ],
)
def test_exports_of_other_tools(ingest, store, exports, name, flags, counts, first_time):
    result = ingest(exports / f"{name}.csv", *flags, "--log", store.name, "--json").json
    assert (result["case_count"], result["event_count"]) == counts
    assert store.events()[0][2] == first_time


def test_the_celonis_export_has_ties_and_a_sort_column(ingest, store, exports):
    path = exports / "celonis_Pizza_Event.csv"
    assert "--order-by 'SORTING'" in ingest(path, "--log", store.name).stderr
    assert store.profile().uncertain_case_count == 1277
    ingest(path, "--log", store.name, "--replace", "--order-by", "SORTING")
    assert store.profile().uncertain_case_count == 0


def test_a_table_of_cases_is_no_event_log(ingest, exports):
    outcome = ingest(exports / "celonis_Pizza_Case.csv")
    assert outcome.status == 2
    assert "found no activity and no timestamp column" in outcome.stderr
