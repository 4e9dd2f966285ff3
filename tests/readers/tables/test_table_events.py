from decimal import Decimal

import pytest

from poconf_db.errors import InputError
from tests.support.ingesting import HEADER, Event, csv_text

DAY = "2024-03-14"
MIDNIGHT = f"{DAY}T00:00:00+00:00"


@pytest.mark.parametrize("spelling", [str, str.upper, str.lower])
@pytest.mark.parametrize(
    "header",
    [
        "case:concept:name,concept:name,time:timestamp",
        "Case ID,Activity,Complete Timestamp",
        "CASE_ID,ACTIVITY_EN,EVENTTIME",
        "_CASE_KEY,Activity,Timestamp",
    ],
)
def test_usual_headers_are_found(read, header, spelling):
    log = read(csv_text(f"1,A,{DAY}", header=spelling(header)))
    assert log.events == [Event("1", "A", MIDNIGHT, {})]


def test_other_headers_are_listed_and_can_be_named(read):
    content = "Report\n" + csv_text(f"1,A,{DAY}", header="Ticket,Step,When")
    with pytest.raises(InputError, match=r"'Ticket', 'Step', 'When'.*--case and --activity\."):
        read(content)
    with pytest.raises(InputError, match=r"--case 'Order' names none.*'Ticket'"):
        read(content, case="Order", activity="Step", timestamp="When")
    assert read(content, case="ticket", activity="Step", timestamp="When").events[0][0] == "1"


def test_two_equally_likely_columns_are_not_guessed_between(read):
    with pytest.raises(InputError, match=r"'Case Key' could be the case.*--case"):
        read(csv_text(f"1,A,{DAY},2", header=f"{HEADER},Case Key"))


@pytest.mark.parametrize(
    "names", ["Start Timestamp,Complete Timestamp", "start,end", "start_time,timestamp"]
)
def test_the_complete_time_orders_and_the_start_is_kept(read, names):
    log = read(csv_text(f"1,A,2024-03-01,{DAY}", header=f"case,activity,{names}"))
    assert log.events == [Event("1", "A", MIDNIGHT, {names.split(",")[0]: "2024-03-01"})]
    assert "is kept as an attribute" in log.notices


def test_the_end_date_of_a_case_does_not_displace_a_timestamp(read):
    log = read(csv_text(f"1,A,{DAY},2024-04-01", header=f"{HEADER},End Date"))
    assert log.column("time") == [MIDNIGHT]
    assert "'End Date' is kept" in log.notices


def test_one_column_cannot_be_case_and_activity(read):
    with pytest.raises(InputError, match="both the case and the activity"):
        read(csv_text(f"1,A,{DAY}"), case="activity")


@pytest.mark.parametrize(
    ("names", "cells", "timestamp"),
    [
        ("Date,Time", "14/03/2024,9:30", None),
        ("End Date,End Time", "14/03/2024,9:30 AM", None),
        ("EVENT_DATE,EVENT_TIME", f"{DAY} 00:00:00.000,1900-01-01 09:30:00", "event_time"),
        ("Datum,Uhrzeit", "14.03.2024,09.30", None),
        ("date,time", f"{DAY},0930", None),
        ("date,time", "20240314,93000", None),
        ("UDATE,UTIME", "20240314,093000", "UDATE"),
        ("ERDAT,ERZET", "14.03.2024,09:30:00", "ERDAT"),
        ("Day,At", f"{DAY},9:30", "Day+At"),
    ],
)
def test_date_and_time_in_two_columns(read, names, cells, timestamp):
    log = read(csv_text(f"1,A,{cells}", header=f"case,activity,{names}"), timestamp=timestamp)
    assert log.events == [Event("1", "A", f"{DAY}T09:30:00+00:00", {})]


def test_a_time_of_day_in_digits_has_one_width_however_late_it_shows(read):
    rows = [f"1,A,{DAY},1005"] * 2000 + [f"1,A,{DAY},100500"]
    log = read(csv_text(*rows, header="case,activity,date,time"))
    assert log.events[0].time == f"{DAY}T00:10:05+00:00"


def test_an_unrelated_time_of_day_is_suggested_but_not_used(read):
    log = read(csv_text(f"1,A,{DAY},0:30", header="case,activity,date,spent"))
    assert log.column("time") == [MIDNIGHT]
    assert "--timestamp 'date+spent'" in log.notices


def test_times_without_dates_are_refused(read):
    with pytest.raises(InputError, match=r"'30:05.1' has no date"):
        read(csv_text("1,A,30:05.1"))


@pytest.mark.parametrize(("value", "lifecycle"), [("START", "START"), ("open", None)])
def test_a_vaguely_named_column_is_the_lifecycle_only_by_its_values(read, value, lifecycle):
    log = read(csv_text(f"1,A,{DAY},{value}", header=f"{HEADER},status"))
    assert log.column("lifecycle") == [lifecycle]


def test_ids_and_activities_are_text(read):
    names = ["NA", "null", "007", "7"]
    log = read(csv_text(*(f"{name},{name},{DAY}" for name in names)))
    assert list(log.cases) == log.column("activity") == names


def test_case_columns_and_lifecycle(read):
    log = read(
        csv_text(
            f"1,A,{DAY},gold,start,x\0y,a",
            f"1,A,{DAY},,,,b",
            header=f"{HEADER},case:tier,lifecycle:transition,note,note",
        )
    )
    assert log.cases == {"1": {"tier": "gold"}}
    assert log.column("lifecycle") == ["start", None]
    assert log.column("attributes") == [
        {"lifecycle:transition": "start", "note": "x\ufffdy", "note (column 7)": "a"},
        {"note (column 7)": "b"},
    ]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (f" ,B,{DAY}", "line 3, column 'case_id': the case is empty"),
        (f"{'é' * 1001},B,{DAY}", "line 3, column 'case_id': .* limit of 2,000 bytes"),
        (f"2,,{DAY}", "line 3, column 'activity': the activity is empty"),
        (f"2,B\0,{DAY}", "line 3, column 'activity': .* cannot be stored"),
        ("2,B,", "line 3, column 'timestamp': the time is empty"),
        ("2,B,2024-02-30", "line 3, column 'timestamp': cannot read '2024-02-30'"),
        (f"2,B,{DAY},more", "line 3: the row has 4 values"),
    ],
    ids=range(7),
)
def test_an_invalid_row_is_refused_or_skipped(read, row, message):
    content = csv_text(f"1,A,{DAY}", row, f"3,C,{DAY}")
    with pytest.raises(InputError, match=f"{message}.*--skip-invalid"):
        read(content)
    log = read(content, skip_invalid=True)
    assert (list(log.cases), log.column("activity")) == (["1", "3"], ["A", "C"])
    assert log.reading.skipped_count == 1


def sorted_by(*values: str) -> str:
    return csv_text(*(f'1,A,{DAY},"{value}"' for value in values), header=f"{HEADER},SORTING")


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        (["10", "9", "-1.5", "2,5"], [10, 9, Decimal("-1.5"), Decimal("2.5")]),
        (["9007199254740993", "9007199254740992"], [2**53 + 1, 2**53]),
        (["13/01/1970 00:00", "02/02/1970 00:00"], [12 * 86_400, 32 * 86_400]),
        (["9:30", "10:00:01"], [34_200, 36_001]),
        (["b", "a"], ["b", "a"]),
        (["0009", "0010", "000A"], ["0009", "0010", "000A"]),
    ],
)
def test_sort_values_are_of_one_kind(read, values, expected):
    assert read(sorted_by(*values), order_by="sorting").column("sort_value") == expected


def test_a_stray_word_does_not_turn_numbers_into_text(read):
    with pytest.raises(InputError, match="line 4, column 'SORTING': the sort value 'n/a'"):
        read(sorted_by("9", "10", "n/a"), order_by="SORTING")


def test_an_empty_sort_value_leaves_its_tie_open(read):
    log = read(sorted_by("1", ""), order_by="SORTING")
    assert log.column("sort_value") == [1, None]
    assert "ties stay unresolved" in log.notices


def test_a_sort_column_is_suggested_but_not_used(read):
    log = read(sorted_by("1", "2"))
    assert log.column("sort_value") == [None, None]
    assert "--order-by 'SORTING'" in log.notices
