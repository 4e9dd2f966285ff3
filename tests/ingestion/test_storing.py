"""Loads: what is stored, appended, replaced or left alone."""

import random
import threading
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import pandas as pd
import pytest

import poconf_db
from poconf_db import InputError
from poconf_db.readers import limits
from poconf_db.store.database import binary_copy
from poconf_db.store.logs import case_numbers
from tests.support.ingesting import HEADER, csv_text, write_workbook, xes_event, xes_log, xes_trace
from tests.support.nets import net_of, write_pnml
from tests.support.servers import rows

DAY = "2024-03-14"
TEN = f"{DAY} 10:00"


def test_events_cases_and_attributes_are_stored(store):
    note = "'); DROP TABLE log; -- %s :name \\ é"
    content = csv_text(
        f"007,A,{DAY} 10:00:00.000001+02:00,gold,{note}",
        f"7,{note},2184-07-01 00:30,,",
        header=f"{HEADER},case:tier,note",
    )
    result = store.ingest(content)
    assert (result.case_count, result.event_count, result.skipped_count) == (2, 2, 0)
    assert (result.detected["first_day"], result.detected["last_day"]) == (DAY, "2184-07-01")
    assert store.events() == [
        ("007", "A", f"{DAY} 08:00:00.000001", {"note": note}),
        ("7", note, "2184-07-01 00:30:00", {}),
    ]
    assert store.cases() == {"007": {"tier": "gold"}, "7": {}}


def test_offsets_are_compared_as_instants(store):
    store.ingest(csv_text(f"1,A,{DAY} 12:00+02:00", f"1,B,{TEN}Z", f"1,C,{DAY} 12:00Z"))
    assert store.profile().uncertain_event_count == 2


def test_xes_keeps_empty_traces_and_is_certain_without_times(store):
    store.ingest(xes_log(xes_trace("1", xes_event("B", None), xes_event("A", None)), "<trace/>"))
    assert store.events() == [("1", "B", None, {}), ("1", "A", None, {})]
    profile = store.profile()
    assert (profile.case_count, profile.uncertain_case_count) == (2, 0)


def test_start_and_complete_events_are_pointed_out_by_analyze(store, tmp_path, caplog):
    stages = (f'<string key="lifecycle:transition" value="{s}"/>' for s in ("start", "complete"))
    store.ingest(xes_log(xes_trace("1", *(xes_event("A", more=stage) for stage in stages))))
    model = write_pnml(net_of([("A", [0], [1])]), tmp_path / "net.pnml")
    poconf_db.analyze(store.name, model, detach=True, database=store.database)
    assert "--lifecycle complete" in caplog.text


def test_a_sort_column_resolves_ties_unless_it_ties_too(store):
    steps = [("1", "10"), ("1", "9"), ("2", "5"), ("2", "5.0")]
    content = csv_text(*(f"{c},A,{TEN},{n}" for c, n in steps), header=f"{HEADER},n")
    store.ingest(content, order_by="n")
    assert store.profile().uncertain_case_count == 1
    assert store.profile(granularity="minute").uncertain_case_count == 2


@pytest.mark.parametrize("more", [[], ["-1.25", "1e30"]])
def test_sort_numbers_are_stored_exactly(store, more):
    numbers = ["0", "7", "10000", "100020003", "9" * 18, *more]
    store.ingest(csv_text(*(f"1,A,{TEN},{n}" for n in numbers), header=f"{HEADER},n"), order_by="n")
    stored = """
        SELECT sort_number FROM poconf_store.log_event JOIN poconf_store.log USING (log_id)
        WHERE name = %s ORDER BY position
    """
    assert rows(store.database.url, stored, store.name) == [(Decimal(n),) for n in numbers]


def test_a_taken_name_is_refused(store):
    store.ingest(csv_text(f"1,A,{TEN}"))
    with pytest.raises(InputError, match=r"exists already.*--append.*--replace"):
        store.ingest(csv_text(f"2,B,{TEN}"))
    assert list(store.cases()) == ["1"]


def test_appended_events_join_old_cases_and_equal_events_stay_apart(store):
    header = f"{HEADER},case:tier,case:shop"
    store.ingest(csv_text(f"1,A,{TEN},basic,x", f"1,A,{TEN},,", header=header), append=True)
    result = store.ingest(csv_text(f"2,B,{TEN},,", f"1,A,{TEN},gold,", header=header), append=True)
    assert (result.added_case_count, result.added_event_count, result.event_count) == (1, 2, 4)
    assert [event[:2] for event in store.events()] == [("1", "A")] * 2 + [("2", "B"), ("1", "A")]
    assert store.cases() == {"1": {"tier": "gold", "shop": "x"}, "2": {}}


def test_the_same_file_twice_adds_nothing(store, caplog):
    store.ingest(csv_text(f"1,A,{TEN}"))
    result = store.ingest(csv_text(f"1,A,{TEN}"), append=True)
    assert (result.added_event_count, len(store.events())) == (0, 1)
    assert "nothing was added" in caplog.text


def test_each_sheet_of_a_workbook_is_appended_once(store, tmp_path):
    sheets = {name: [HEADER.split(","), [name, "A", TEN]] for name in ("may", "june")}
    path = write_workbook(tmp_path / "log.xlsx", **sheets)
    for sheet in ("may", "june", "may"):
        store.ingest(path, sheet=sheet, append=True)
    assert [event[0] for event in store.events()] == ["may", "june"]


def test_nameless_traces_of_two_files_stay_apart(store):
    for activity in "AB":
        store.ingest(xes_log(xes_trace(None, xes_event(activity))), append=True)
    assert len(store.cases()) == 2


def test_an_appended_file_follows_the_logs_day_order(store, caplog):
    store.ingest(csv_text("1,A,03/14/2024"))
    store.ingest(csv_text("1,B,04/03/2024"), append=True)
    assert store.events()[1][2] == "2024-04-03 00:00:00"
    assert "as in the log so far" in caplog.text


def test_parts_that_cannot_be_compared_are_refused(store):
    store.ingest(csv_text(f"1,A,{TEN},1", header=f"{HEADER},n"), order_by="n")
    with pytest.raises(InputError, match="with and without timestamps"):
        store.ingest(xes_log(xes_trace("1", xes_event("A", None))), append=True)
    with pytest.raises(InputError, match="holds text values, but the log is sorted by number"):
        store.ingest(csv_text(f"1,B,{TEN},x", header=f"{HEADER},n"), order_by="n", append=True)
    assert len(store.events()) == 1


def test_replace_starts_anew_and_frees_the_old_events(store):
    store.ingest(csv_text(f"1,A,{TEN}"), replace=True)
    before = store.row_counts()
    store.ingest(csv_text(f"2,B,{TEN}"), replace=True)
    assert [event[:2] for event in store.events()] == [("2", "B")]
    assert store.row_counts() == before


def test_skipped_events_are_counted(store, caplog):
    result = store.ingest(csv_text(f"1,A,{TEN}", "2,B,soon", f",C,{TEN}"), skip_invalid=True)
    assert (result.case_count, result.event_count, result.skipped_count) == (1, 1, 2)
    assert "Skipped 2 invalid events. The first: line 3" in caplog.text


@pytest.mark.parametrize("mode", [{"log": "other"}, {"append": True}, {"replace": True}], ids=str)
def test_a_late_fault_stores_nothing(store, monkeypatch, mode):
    monkeypatch.setattr(binary_copy, "_COPY_BYTES", 0)
    store.ingest(csv_text(f"1,A,{TEN}"))
    before = store.row_counts(), store.events()
    with pytest.raises(InputError, match="line 2002"):
        store.ingest(csv_text(*(f"{i},B,{TEN}" for i in range(2000)), "1,C,soon"), **mode)
    assert (store.row_counts(), store.events()) == before


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (csv_text(), {}, "there are no events"),
        (xes_log(), {}, "there are no events"),
        (csv_text("1,A,soon"), {"skip_invalid": True}, "every event is invalid.*'soon'"),
        (csv_text(*[f"7,A,{TEN}"] * 4), {}, "the case '7' has 4 events, more than the limit of 3"),
        (csv_text(f"1,A,{TEN}"), {"append": True, "replace": True}, "not both"),
        (csv_text(f"1,A,{TEN}"), {"log": " "}, "Cannot name a log"),
        (csv_text(f"1,A,{TEN}"), {"query": "SELECT 1"}, "either a log file or --query"),
    ],
    ids=range(7),
)
def test_refusals(store, monkeypatch, content, options, message):
    monkeypatch.setattr(limits, "EVENTS_PER_CASE", 3)
    before = store.row_counts()
    with pytest.raises(InputError, match=message):
        store.ingest(content, **options)
    assert store.row_counts() == before


def test_scattered_cases_keep_their_events_and_last_attributes(store, monkeypatch):
    monkeypatch.setattr(case_numbers, "UNPACKED_CASES", 200)
    rng = random.Random(0)
    events = [(str(rng.randrange(1500)), rng.choice(["", "a", "b"])) for _ in range(8000)]
    for part in events[:4000], events[4000:]:
        lines = (f"{case},A,{TEN},{tier}" for case, tier in part)
        store.ingest(csv_text(*lines, header=f"{HEADER},case:tier"), append=True)
    assert [event[0] for event in store.events()] == [case for case, _ in events]
    tiers = {case: {"tier": tier} for case, tier in events if tier}
    assert store.cases() == {case: tiers.get(case, {}) for case, _ in events}


@pytest.mark.parametrize(("append", "stored"), [(True, 4), (False, 1)])
def test_ingests_of_one_name_take_turns(store, append, stored):
    start = threading.Barrier(4)

    def ingest(number):
        content = csv_text(*(f"{case},step {number},{TEN}" for case in range(300)))
        start.wait()
        return store.ingest(content, append=append)

    with ThreadPoolExecutor(4) as threads:
        errors = [done.exception() for done in [threads.submit(ingest, n) for n in range(4)]]
    assert ["exists already" in str(error) for error in errors if error] == [True] * (4 - stored)
    assert (len(store.cases()), len(store.events())) == (300, 300 * stored)
    positions = "SELECT count(DISTINCT position) FROM poconf.events WHERE log_name = %s"
    assert rows(store.database.url, positions, store.name) == [(300 * stored,)]


def test_look_alike_activities_are_mentioned(store, caplog):
    store.ingest(csv_text(f"1,Pay fee,{TEN}", f"1,pay\u00a0fee,{TEN}"))
    assert "differ only in spaces or letter case" in caplog.text


def test_a_pm4py_style_frame(store):
    frame = pd.DataFrame(
        {
            "case:concept:name": [7.0, 8.0],
            "concept:name": pd.Categorical(["A", "B"]),
            "time:timestamp": pd.to_datetime([TEN, TEN]).tz_localize("Europe/Berlin"),
            "case:tier": ["gold", None],
            "count": pd.array([3, None], "Int64"),
            "cost": [float("nan"), 2.5],
            "due": pd.to_datetime([None, DAY]),
        }
    )
    store.ingest(frame.set_index("case:concept:name"))
    assert store.events() == [
        ("7", "A", f"{DAY} 09:00:00", {"count": 3}),
        ("8", "B", f"{DAY} 09:00:00", {"cost": 2.5, "due": f"{DAY}T00:00:00"}),
    ]
    assert store.cases() == {"7": {"tier": "gold"}, "8": {}}


def test_bad_frames(store):
    frame = pd.DataFrame({"case": 1, "activity": "A", "timestamp": pd.to_datetime([TEN, None])})
    with pytest.raises(InputError, match="row 2, column 'timestamp': the time is empty"):
        store.ingest(frame)
    with pytest.raises(InputError, match="needs a name"):
        poconf_db.ingest(frame, database=store.database)
    with pytest.raises(InputError, match="Cannot ingest a list"):
        store.ingest([])
