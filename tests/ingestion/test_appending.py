"""Appends: the events that a log holds already, and how it was first read."""

import random
from collections import Counter

import pandas as pd
import pytest

import poconf_db
from poconf_db import InputError
from poconf_db.readers import limits
from tests.support.ingesting import HEADER, csv_text, write_workbook, xes_event, xes_log, xes_trace
from tests.support.model_files import ptml
from tests.support.servers import rows
from tests.support.sources import SOURCES, source_of

DAY = "2025-06-17"
TEN = f"{DAY} 10:00"
KNOWN = {"append": True, "skip_known": True}


def stored(store):
    events = """
        SELECT position, case_id, activity, lifecycle, occurred_at, attributes::text
        FROM poconf.events WHERE log_name = %s ORDER BY position
    """
    return rows(store.database.url, events, store.name), store.cases()


@pytest.mark.parametrize("kind", SOURCES)
def test_after_overlapping_exports_the_log_equals_the_whole_file(store, kind):
    rng = random.Random(3)
    header = ["case", "activity", "lifecycle", "timestamp", "case:seen"]
    events = [
        [f"c{rng.randrange(hour + 2)}", *map(rng.choice, ["AB", ["start", "complete"]]), time, time]
        for hour in range(6)
        for time in [f"{DAY} 1{hour}:00"] * 20
    ]
    assert max(Counter(map(tuple, events)).values()) > 2
    store.ingest(**source_of(kind, header, events, store.folder))
    whole = stored(store)
    # Exports start with an hour, and may end among its equal events.
    store.ingest(**source_of(kind, header, events[:30], store.folder), replace=True)
    for first, last, known_count in (20, 75, 10), (0, 100, 75), (80, 100, 20), (60, 120, 40):
        result = store.ingest(**source_of(kind, header, events[first:last], store.folder), **KNOWN)
        assert result.known_count == known_count
        assert result.added_event_count == last - first - known_count
    assert stored(store) == whole
    assert [event[0] for event in whole[0]] == list(range(1, 121))


@pytest.mark.parametrize("kind", ["csv", "query"])
def test_an_overlap_is_counted_with_the_flag_and_without(store, caplog, kind):
    def append(*activities, **options):
        events = [["1", activity, TEN] for activity in activities]
        return store.ingest(**source_of(kind, HEADER.split(","), events, store.folder), **options)

    append("A")
    assert append("B", append=True).known_count == 0
    assert "held" not in caplog.text
    assert append("A", "A", "C", append=True).event_count == 5
    assert "held 1 of the 3 events" in caplog.text and "--skip-known" in caplog.text
    assert append(*"AAAAB", **KNOWN).event_count == 6
    assert "Skipped 4 of the 5 events" in caplog.text


def test_a_time_is_known_in_any_spelling_and_from_any_source(store):
    store.ingest(xes_log(xes_trace("1", xes_event("A", f"{DAY}T12:00:00+02:00"))))
    time = pd.Timestamp(TEN, tz="UTC")
    frame = pd.DataFrame([{"concept:name": "A", "case:concept:name": 1, "time:timestamp": time}])
    query = f"SELECT 1 AS case_id, 'A' AS activity, timestamptz '{time}' AS timestamp"
    assert store.ingest(frame, **KNOWN).event_count == 1
    assert store.ingest(query=query, **KNOWN).event_count == 1


def test_traces_without_times_or_with_one_name_are_known_again(store):
    for count in 2, 3:
        trace = xes_trace("1", *[xes_event("A", None)] * count)
        result = store.ingest(xes_log(trace, trace), **KNOWN)
        assert (result.case_count, result.event_count) == (2, 2 * count)


def test_skip_known_needs_append(store):
    with pytest.raises(InputError, match="pass --append"):
        store.ingest(csv_text(f"1,A,{TEN}"), skip_known=True)


def test_a_case_cannot_grow_past_the_limit(store, monkeypatch):
    monkeypatch.setattr(limits, "EVENTS_PER_CASE", 3)
    store.ingest(csv_text(*[f"7,A,{TEN}"] * 2))
    store.ingest(csv_text(*[f"7,A,{TEN}"] * 3), **KNOWN)
    with pytest.raises(InputError, match="the case '7' has 4 events"):
        store.ingest(csv_text(f"7,B,{TEN}"), append=True)


@pytest.mark.parametrize("kind", SOURCES)
def test_an_append_is_read_as_the_log_was_first_read(store, kind):
    header = ["shop", "no", "case", "what", "opened", "shut", "timestamp", "phase", "n"]
    flags = {"case": "shop+no", "activity": "what", "timestamp": "shut", "start": "opened"}
    flags |= {"lifecycle_column": "phase", "order_by": "n", "time_format": "%y|%d|%m %H"}

    def ingest(activity, /, **options):
        event = ["x", "1", "9", activity, "25|03|04 09", "25|03|04 10", TEN, "over", "1"]
        return store.ingest(**source_of(kind, header, [event], store.folder), **options).detected

    assert ingest("A", **flags, timezone="Asia/Tokyo") == ingest("B", append=True)
    assert [e[:3] for e in store.events()] == [("x+1", a, "2025-04-03 01:00:00") for a in "AB"]


def test_the_dialect_and_the_sheet_are_remembered(store, tmp_path):
    def export(activity):
        return csv_text(f"1,{activity},{TEN}").replace(",", "~").encode("cp1251")

    store.ingest(export("Оплата"), encoding="cp1251", delimiter="~")
    store.ingest(export("Отказ"), append=True)
    for number, options in enumerate([{"sheet": "live"}, {}]):
        sheets = {s: [HEADER.split(","), [1, f"{s} {number}", TEN]] for s in ("test", "live")}
        store.ingest(write_workbook(tmp_path / "log.xlsx", **sheets), append=True, **options)
    assert [event[1] for event in store.events()] == ["Оплата", "Отказ", "live 0", "live 1"]


@pytest.mark.parametrize(
    ("first", "options", "second", "expected"),
    [
        ("17|06|25", {"time_format": "%d|%m|%y"}, TEN, f"{TEN}:00"),
        ("1750154400000", {}, "1750154400", f"{TEN}:00"),
        ("5", {"time_format": "elapsed-s"}, "36000", "1970-01-01 10:00:00"),
        ("5", {"time_format": "epoch-s"}, "36000", "1970-01-01 10:00:00"),
        (TEN, {"day_first": False}, "06/07/2025", "2025-06-07 00:00:00"),
        (f"{TEN}Z", {"timezone": "+02:00"}, TEN, f"{DAY} 08:00:00"),
    ],
)
def test_a_remembered_reading_yields_to_the_values(store, first, options, second, expected):
    store.ingest(csv_text(f"1,A,{first}"), **options)
    store.ingest(csv_text(f"1,B,{second}"), append=True)
    assert store.events()[1][2] == expected


@pytest.mark.parametrize(
    ("header", "options", "notice"),
    [
        (f"{HEADER},n", {"timezone": "+01:00"}, "same --timezone"),
        (f"{HEADER},m", {}, "without --order-by"),
        (f"{HEADER},lifecycle", {}, "--skip-known cannot match them"),
    ],
)
def test_an_append_that_is_read_otherwise_is_mentioned(store, caplog, header, options, notice):
    store.ingest(csv_text(f"1,A,{TEN},1", header=f"{HEADER},n"), order_by="n")
    store.ingest(csv_text(f"1,B,{TEN},2", header=header), append=True, **options)
    assert notice in caplog.text


def test_a_log_without_lifecycles_does_not_gain_them_unasked(store, caplog):
    lines = [f"1,A,{TEN},Completed", f"2,A,{TEN},Started", f"2,A,{TEN},Completed"]
    store.ingest(csv_text(*lines[:1], header=f"{HEADER},state"))
    assert store.ingest(csv_text(*lines, header=f"{HEADER},state"), **KNOWN).event_count == 3
    assert "--lifecycle-column 'state'" in caplog.text


def test_an_append_to_an_analysed_log_names_refresh(cli, tmp_path):
    path, model = tmp_path / "log.csv", tmp_path / "model.ptml"
    model.write_text(ptml("A"))
    path.write_text(csv_text(f"1,A,{TEN}"))
    cli("ingest", path)
    analysis = poconf_db.analyze("log", model, workers=0)
    path.write_text(csv_text(f"1,A,{TEN}", f"2,A,{TEN}"))
    outcome = cli("ingest", path, "--append", "--skip-known")
    assert outcome.stdout.startswith("Added 1 event and 1 new case.")
    assert outcome.stdout.endswith(f"Next: poconf-db refresh {analysis.analysis_id}\n")
