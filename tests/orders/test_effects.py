"""A flag that drops events or does nothing says so, and a log that calls for one names it."""

import pytest

import poconf_db
from poconf_db import InputError
from tests.support.ingesting import csv_text, xes_event, xes_log, xes_trace
from tests.support.nets import net_of, write_pnml

TIMED = csv_text("1,a,2024-05-06 09:00", "1,b,2024-05-06 11:00")
MIXED = csv_text(
    *("1,b,2024-05-06 00:00", "1,a,2024-05-06 09:00"),
    *("2,b,2024-05-06 00:00", "2,a,2024-05-07 09:00"),
)
STAGED = csv_text(
    *("1,a,2024-05-06 09:00,Started", "1,b,2024-05-06 09:30,Started"),
    *("1,a,2024-05-06 10:00,Completed", "1,b,2024-05-06 11:00,Completed"),
    "1,b,2024-05-06 08:00,schedule",
    header="case_id,activity,timestamp,lifecycle:transition",
)


@pytest.fixture
def said(store, caplog):
    def profile(content, **options):
        store.ingest(content, replace=True)
        caplog.clear()
        store.profile(**options)
        return caplog.text

    return profile


@pytest.mark.parametrize("options", [{}, {"tolerance": 1}, {"known_order": ["a,b"]}])
def test_dates_among_times_are_counted(said, options):
    assert "In 1 case, an event at 00:00:00" in said(MIXED, **options)


def test_dates_among_times_are_found_in_xes_in_their_own_offset(said):
    events = xes_event("b", "2024-05-06T00:00:00+02:00"), xes_event("a", "2024-05-06T09:00:00Z")
    assert "add --midnight day" in said(xes_log(xes_trace("1", *events)))


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (TIMED, {}),
        (csv_text("1,a,2024-05-06", "1,b,2024-05-06", "1,c,2024-05-07"), {}),
        (MIXED, {"midnight": "day"}),
        (MIXED, {"date_only": "b"}),
        (MIXED, {"granularity": "day"}),
    ],
)
def test_nothing_is_said_without_a_reason(said, content, options):
    assert said(content, **options) == ""


@pytest.mark.parametrize(
    ("options", "flag"),
    [
        ({"granularity": "minute"}, "--granularity minute"),
        ({"tolerance": "5s"}, "--tolerance 5.0"),
        ({"timezone": "Asia/Tokyo"}, "--timezone"),
        ({"midnight": "day"}, "--midnight day"),
        ({"known_order": "a,b"}, "--known-order"),
        ({"lifecycle": "complete"}, "--lifecycle complete"),
    ],
)
def test_a_flag_that_does_nothing_says_so(said, options, flag):
    assert f"{flag} has no effect" in said(TIMED, **options)


def test_lifecycles_are_understood_and_what_is_left_out_is_counted(said, store):
    assert "use --lifecycle complete" in said(STAGED)
    assert "leaves out 3 events: 2 'Started', 1 'schedule'" in said(STAGED, lifecycle="complete")
    assert store.profile(lifecycle="complete").event_count == 2


def test_overlap_counts_the_events_that_it_joins(said, store):
    assert "joins 2 start events" in said(STAGED, overlap=True)
    found = store.profile(overlap=True)
    assert (found.event_count, found.uncertain_event_count) == (3, 2)


def test_a_start_after_its_completion_is_counted(said):
    rows = "1,a,2024-05-06 09:00,2024-05-06 10:00", "1,b,2024-05-06 12:00,2024-05-06 11:00"
    content = csv_text(*rows, header="case_id,activity,Start Timestamp,Complete Timestamp")
    assert "The start of 1 event is after the completion" in said(content, overlap=True)


def test_a_case_that_the_lists_contradict_is_counted(said):
    content = csv_text("1,a,2024-05-06 09:00", "1,b,2024-05-06 10:00", "1,c,2024-05-06 00:00")
    text = said(content, midnight="day", known_order=["b,c,a"])
    assert "contradicts the timestamps in 1 case" in text


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"known_order": ["a,b", "b,a"]}, "contradicts itself"),
        ({"known_order": ["a,b,a"]}, "contradicts itself"),
        ({"known_order": ["a"]}, "two or more activities"),
        (
            {"known_order": ["a,B"]},
            "--known-order names 'B', which the log lacks. Did you mean 'b'",
        ),
        ({"date_only": ["x"]}, "--date-only names 'x', which the log lacks"),
        ({"overlap": True}, "--overlap needs start times"),
        ({"midnight": "noon"}, "Use one of: exact, day"),
        ({"end": ["B"]}, "--end names 'B', which neither the log nor the model has"),
        ({"costs": {"A": (1, 2)}}, "--costs names 'A'.* Did you mean 'a'"),
        ({"learn_from": "audit"}, "no log named 'audit'"),
    ],
)
def test_a_bad_setting_is_refused_and_stores_nothing(store, options, message):
    store.ingest(TIMED)
    model = write_pnml(net_of([("a", [0], [2]), ("b", [2], [1])]), store.folder / "model.pnml")
    with pytest.raises(InputError, match=message):
        poconf_db.analyze(store.name, model, **options, detach=True, database=store.database)
    assert poconf_db.list_analyses(database=store.database) == []
