"""Exports that are not one clean row an event. The model is A, B, C in a row."""

import gzip
import io
import json
import shlex
import zipfile

import pandas as pd
import pytest
from pytest import approx

import poconf_db
from poconf_db import InputError
from poconf_db.readers.tables import delimited
from tests.support.ingesting import HEADER, csv_text, write_workbook, xes_event, xes_log, xes_trace
from tests.support.model_files import ptml

DAY = "2025-06-17"
NINE, TEN, NOON = (f"{DAY} {hour}:00" for hour in ("09", "10", "12"))


def with_b_at(time, *, a=NINE, c=NOON):
    return csv_text(*(f"{n},{row}" for n in "12" for row in (f"A,{a}", f"B,{time}", f"C,{c}")))


def zipped(**members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in members.items():
            archive.writestr(f"{name}.csv", content)
    return buffer.getvalue()


def steps(store):
    return [event[:2] for event in store.events()]


def fitness(store, **options):
    model = store.folder / "model.ptml"
    model.write_text(ptml(("sequence", "A", "B", "C")))
    options |= {"estimator": "uniform", "workers": 0, "database": store.database}
    return poconf_db.analyze(store.name, model, **options).expected_fitness


# Each with the options that it needs, what a run without them says, and its fitness.
EXPORTS = {
    "date of the case": (
        csv_text(
            f"1,B,{DAY},{TEN}",
            f"1,A,{DAY},{NINE}",
            f"1,C,{DAY},{NOON}",
            header="case,activity,date,last_modified",
        ),
        {},
        "'date' never changes within a case",
        1,
    ),
    "late stand-in": (with_b_at("2099-12-31"), {"no_time": "2099-12-31"}, "--no-time 2099-12", 0.8),
    "early stand-in": (
        with_b_at("1970-01-01 02:00"),
        {"no_time": "1970-01-01 02:00"},
        "--no-time '1970-01-01 02:00'",
        0.8,
    ),
    "stand-in past the limit": (
        with_b_at("9999-12-30"),
        {"no_time": ["9999-12-30"]},
        "limited to 0001-01-03 to 9999-12-29. Correct it, pass --no-time 9999-12-30",
        0.8,
    ),
    "doubled row": (
        csv_text(f"1,A,{NINE}", f"1,B,{TEN}", f"1,C,{NOON}", f"1,B,{TEN}"),
        {"drop_duplicates": True},
        "1 of the 4 events equal an earlier row",
        1,
    ),
    "zones": (
        csv_text(
            f"1,A,{NOON},Asia/Tokyo",
            f"1,B,{TEN},+02:00",
            f"1,C,{NINE},America/Lima",
            header=f"{HEADER},site",
        ),
        {"timezone_column": "site"},
        "--timezone-column site",
        1,
    ),
    "nanoseconds": (with_b_at(f"{NINE}:00.000000007", c=f"{NINE}:00.0000003"), {}, "", 1),
    "two forms": (with_b_at("17062025 10h"), {"time_format": "%d%m%Y %Hh"}, "--time-format", 1),
    "lists of cases": (
        csv_text(f"[1],A,{NINE}", f"[2],A,{NINE}", f'"[1, 2]",B,{TEN}', f'"[2, 1]",C,{NOON}'),
        {"case_list": True},
        "--case-list",
        1,
    ),
    "wide": (f"case,C,A,B\n1,{NOON},{NINE},{TEN}\n", {"wide": True}, "--wide", 1),
    "parts": (
        zipped(a=csv_text(f"1,A,{NINE}", f"1,B,{TEN}"), b=csv_text(f"1,C,{NOON}")),
        {},
        "",
        1,
    ),
    "json lines": (
        "".join(
            json.dumps({"case": 1, "activity": activity, "time": time}) + "\n"
            for activity, time in zip("ABC", (NINE, TEN, NOON), strict=True)
        ),
        {},
        "",
        1,
    ),
}


@pytest.mark.parametrize("name", EXPORTS)
def test_the_flag_is_named_and_gives_the_right_fitness(store, caplog, name):
    content, options, advice, expected = EXPORTS[name]
    try:
        store.ingest(content)
        said = caplog.text
    except InputError as error:
        said = str(error)
    assert advice in said if advice else not said
    store.ingest(content, replace=True, **options)
    assert fitness(store) == approx(expected)


@pytest.mark.parametrize("name", [name for name in EXPORTS if EXPORTS[name][1]])
def test_an_append_remembers_the_flag(store, name):
    content, options, *_ = EXPORTS[name]
    store.ingest(content, **options)
    first = store.events()
    store.ingest(content + "\n", append=True)
    assert store.events() == first * 2


def test_a_changing_time_wins_over_any_name_however_late_it_changes(store):
    header = "case:concept:name,concept:name,time:timestamp,due"
    store.ingest(csv_text(f"1,B,{NINE},{NOON}", f"1,A,{NINE},{TEN}", header=header))
    assert [event[2] for event in store.events()] == [f"{NOON}:00", f"{TEN}:00"]
    rows = [f"{n // 2},A,{DAY},{DAY} 10:0{n % 2}" for n in range(600)] + [f"0,B,2025-06-18,{TEN}"]
    result = store.ingest(csv_text(*rows, header="case,activity,date,copied"), replace=True)
    assert result.detected["timestamp"] == "date"


@pytest.mark.parametrize(
    ("stand_in", "real"),
    [
        ("31.12.2999", "17.06.2025"),
        ("01/01/1800 12:00 AM", "06/17/2025 9:00 AM"),
        ("2000-01-01T00:00:00Z", f"{DAY}T09:00:00Z"),
        ("00000000", "20250617"),
        ("0001-01-01", DAY),
        ("0000-00-00 00:00:00", NINE),
        ("0", "1750150800"),
    ],
)
def test_the_advice_on_any_stand_in_can_be_pasted(store, caplog, stand_in, real):
    content = with_b_at(stand_in, a=real, c=real.replace("17", "18", "-" in real))
    try:
        store.ingest(content)
    except InputError as error:
        caplog.handler.stream.write(str(error))
    advice = caplog.text.split("--no-time ")[1].split(" if it")[0].split(".\n")[0]
    assert shlex.split(advice) == [stand_in]
    result = store.ingest(content, no_time=stand_in, replace=True)
    assert (result.event_count, result.skipped_count) == (4, 2)


def test_a_stand_in_day_covers_its_times_also_when_typed(store, caplog):
    times = pd.to_datetime([NINE, "1900-01-01 08:00", "1900-01-01 09:30", NOON])
    frame = pd.DataFrame({"case": 1, "activity": list("ABBC"), "timestamp": times})
    store.ingest(frame)
    assert "2 of 4 times are '1900-01-01'" in caplog.text
    assert store.ingest(frame, no_time="1900-01-01", replace=True).event_count == 2
    assert store.ingest(frame, no_time="1900-01-01 08:00", replace=True).event_count == 3


def test_an_early_case_of_a_long_log_is_no_stand_in(store, caplog):
    years = [2011, 2011, *range(2014, 2026)]
    store.ingest(csv_text(*(f"1,step {n},{year}-06-17" for n, year in enumerate(years))))
    assert caplog.text == ""


def test_only_rows_equal_in_every_column_are_dropped_however_far_apart(store, monkeypatch):
    monkeypatch.setattr(delimited, "_FIRST_BLOCK_LINES", 2)
    rows = [f"{n // 4},A,{NINE},clerk {n % 4}" for n in range(40)]
    content = csv_text(*rows, *rows[::-1], rows[0], header=f"{HEADER},who")
    assert store.ingest(content).duplicate_count == 41
    result = store.ingest(content, drop_duplicates=True, replace=True)
    assert (result.event_count, result.duplicate_count) == (40, 41)
    assert [event[3]["who"] for event in store.events()] == [row[-7:] for row in rows]
    more = csv_text(rows[0], rows[0], f"0,B,{TEN},x", f"0,B,{TEN},x", header=f"{HEADER},who")
    assert store.ingest(more, append=True, skip_known=True).added_event_count == 1


def test_zones_as_hours_and_abbreviations_also_place_the_starts(store):
    rows = [f"1,A,{NINE},{TEN},5.5", f"1,B,{NINE},{TEN},-4", f"1,C,{NINE},{TEN},PDT"]
    content = csv_text(*rows, f"2,A,{NINE},{TEN},", header="case,activity,start,end,utc_offset")
    store.ingest(content, timezone_column="utc_offset", timezone="+01:00")
    assert [event[2][11:16] for event in store.events()] == ["04:30", "14:00", "17:00", "09:00"]
    assert store.profile(overlap=True).uncertain_case_count == 0
    with pytest.raises(InputError, match="line 3, column 'utc_offset': '-240' is no time zone"):
        store.ingest(content.replace(",-4", ",-240"), timezone_column="utc_offset", replace=True)


@pytest.mark.parametrize(
    "times",
    [
        ["1750150800000000001", "1750150800000000000"],
        ["1750150800.000000001", "1750150800.000000000"],
        pd.to_datetime([f"{NINE}:00.000000001", f"{NINE}:00.000000000"], utc=True),
    ],
    ids=range(3),
)
def test_nanoseconds_give_an_order_in_any_form(store, times):
    store.ingest(pd.DataFrame({"case": 1, "activity": ["B", "A"], "timestamp": times}))
    assert store.profile().uncertain_case_count == 0
    assert store.profile(granularity="second").uncertain_case_count == 1


def test_nanoseconds_may_show_late(store):
    store.ingest(csv_text(f"1,A,{NINE}", f"2,A,{NINE}", f"2,B,{NINE}"))
    store.ingest(csv_text(f"1,B,{NINE}:00.000000001"), append=True)
    store.ingest(csv_text(f"3,A,{NINE}", f"3,B,{NINE}:00.000000001"), append=True)
    assert store.profile().uncertain_case_count == 1


def test_several_formats_and_no_guess_against_them(store):
    rows = ["1,A,17062025", "1,B,1750154400", "1,C,03/07/2025 12:00", "1,D,2025-07-04"]
    store.ingest(
        csv_text("1,E,168 of 2025", *rows[1:]), time_format=["%j of %Y", "epoch-s"], day_first=True
    )
    assert [event[2][5:13] for event in store.events()] == [
        "06-17 00",
        "06-17 10",
        "07-03 12",
        "07-04 00",
    ]
    store.ingest(csv_text(rows[0], rows[2]), time_format="%d%m%Y", replace=True)
    assert store.events()[1][2] == "2025-07-03 12:00:00"
    for unfit in "25-02-30", "25/06/17":
        with pytest.raises(InputError, match=f"'{unfit}' does not fit"):
            store.ingest(csv_text(f"1,A,{unfit}"), time_format="%y-%m-%d", replace=True)


@pytest.mark.parametrize(
    "cell",
    [
        *("x;y z", "x | y z", '{x,"y z"}', '["x", "y\\u0020z"]', "('x', 'y z', 'x')", ["x", "y z"]),
        *("ARRAY['x','y z']", "WrappedArray(x, y z)", "frozenset({'x', 'y z'})"),
    ],
)
def test_any_notation_of_a_list(store, caplog, cell):
    frame = pd.DataFrame({"case": ["x", cell], "activity": ["A", "B"], "timestamp": NINE})
    store.ingest(frame)
    assert "--case-list" in caplog.text
    store.ingest(frame, case_list=True, replace=True)
    assert steps(store) == [("x", "A"), ("x", "B"), ("y z", "B")]


def test_a_list_that_is_not_understood_gets_a_notice(store, caplog):
    store.ingest(csv_text(f"x,A,{NINE}", f"x/y,B,{TEN}"), case_list=True)
    assert "--case-list found no row with several cases" in caplog.text


@pytest.mark.parametrize(
    ("column", "zones"),
    [
        ("site", ["W. Europe Standard Time", "Eastern Standard Time"]),
        ("site", ["(UTC+01:00) Amsterdam", "(UTC) Dublin"]),
        ("tz_offset", ["60", "-300"]),
    ],
)
def test_zones_that_cannot_be_read_get_a_notice(store, caplog, column, zones):
    rows = (f"1,A,{NINE},{zone}" for zone in zones)
    store.ingest(csv_text(*rows, header=f"case,activity,timestamp,{column}"))
    assert f"Europe/Berlin or +02:00, and ingest with --timezone-column {column}" in caplog.text


def test_an_id_with_a_comma_is_no_list_and_an_empty_list_no_case(store, caplog):
    store.ingest(csv_text(f'"Doe, Jo",A,{NINE}', f'"Roe, Al",A,{NINE}'))
    assert caplog.text == ""
    with pytest.raises(InputError, match="line 3, column 'case_id': the case is empty"):
        store.ingest(csv_text(f"[1 2],A,{NINE}", f"[],B,{TEN}"), case_list=True, replace=True)


def test_a_wide_table_with_gaps_a_late_step_and_numbers(store, caplog):
    rows = [f"{n},45000,17.06.2025,9:30,-,31.12.9999" for n in range(600)]
    rows += ["600,7,,,,", "601,8,18.06.2025,8:00,19.06.2025,2025-06-20"]
    content = csv_text(*rows, header="Order No,amount,Sent Date,Sent Time,Returned,Paid")
    with pytest.raises(InputError, match=r"line 2, column 'Returned'.*--no-time -"):
        store.ingest(content, wide=True)
    result = store.ingest(content, wide=True, no_time=["-", "31.12.9999"])
    assert (result.case_count, result.event_count) == (602, 603)
    assert store.events()[-3:] == [
        ("601", "Sent Date", "2025-06-18 08:00:00", {}),
        ("601", "Returned", "2025-06-19 00:00:00", {}),
        ("601", "Paid", "2025-06-20 00:00:00", {}),
    ]
    assert store.cases()["600"] == {"amount": "7"}
    assert "1 rows have no time in any step, such as '600'" in caplog.text
    serials = "case,amount,A\n1,17,45825\n2,45000,45826\n"
    result = store.ingest(serials, wide=True, time_format="spreadsheet", replace=True)
    assert result.detected["steps"] == ["A"]


def test_the_steps_of_a_wide_table_can_be_named(store):
    header = "case,born,A,B"
    store.ingest(csv_text(f"1,1980-01-31,{NINE},{TEN}", header=header), wide=True, activity="A+B")
    store.ingest(csv_text(f"2,1990-01-31,{NINE},", header=header), append=True)
    assert steps(store) == [("1", "A"), ("1", "B"), ("2", "A")]
    assert store.cases()["2"] == {"born": "1990-01-31"}


@pytest.mark.parametrize("case", ["ProcessID", "OBJECT_NR"])
def test_a_change_table(store, caplog, case):
    rows = [f"7,u1,status,open,{NINE}", f"7,u1,owner,,{TEN}", f"7,u1,status,done,{NOON}"]
    content = csv_text(*rows, header=f"{case},user_id,field,value,changed_at")
    with pytest.raises(InputError, match=r"--activity A\+B"):
        store.ingest(content)
    store.ingest(content, activity="field+value")
    assert f"'{case}'" in caplog.text and "--case" in caplog.text
    store.ingest(csv_text(f"8,u1,status,open,{NINE}", header=content.split()[0]), append=True)
    assert [name for _, name in steps(store)] == [
        "status+open",
        "owner+",
        "status+done",
        "status+open",
    ]


def test_an_activity_of_two_xes_attributes(store):
    store.ingest(
        xes_log(xes_trace("1", xes_event("A", more='<string key="k" value="v"/>'))),
        activity="concept:name+k",
    )
    assert steps(store) == [("1", "A+v")]


def test_parts_are_read_as_one_table_or_not_at_all(store, tmp_path, caplog):
    first, second, third = (tmp_path / name for name in ("1.csv", "2.csv.gz", "3.xlsx"))
    first.write_text(csv_text("1,A,03/06/2025"))
    second.write_bytes(gzip.compress(b"Timestamp;note;Case ID;Activity\n17/06/2025;x;1;B\n"))
    write_workbook(third, a=[HEADER.split(","), [1, "C", "soon"]])
    before = store.row_counts()
    with pytest.raises(InputError, match=r"3\.xlsx, row 2, column 'timestamp'"):
        store.ingest([first, second, third])
    assert store.row_counts() == before
    store.ingest([first, second])
    assert store.events() == [
        ("1", "A", "2025-06-03 00:00:00", {}),
        ("1", "B", f"{DAY} 00:00:00", {"note": "x"}),
    ]
    write_workbook(third, a=[HEADER.split(","), [1, "C", "01/07/2025"]])
    assert store.ingest([first, second, third], append=True).added_event_count == 1
    assert "2.csv.gz is in the log" in caplog.text


def test_parts_of_an_xes_log_in_the_order_that_people_count(store):
    parts = {
        f"part{number}": xes_log(xes_trace("1", xes_event(name)), xes_trace(None))
        for number, name in ((10, "B"), (9, "A"))
    }
    assert store.ingest(zipped(**parts)).case_count == 3
    assert steps(store) == [("1", "A"), ("1", "B")]


def test_a_case_table_is_joined_and_what_has_no_partner_is_counted(store, tmp_path, caplog):
    table = tmp_path / "cases.csv"
    table.write_text("Customers\n\nplant;_CASE_KEY;case:tier\nNorth;007;gold\nSouth;7;\nEast;9;\n")
    store.ingest(csv_text(f"007,A,{NINE}", f"7,A,{NINE}", f"8,A,{NINE}"), case_table=table)
    assert store.cases() == {
        "007": {"plant": "North", "tier": "gold"},
        "7": {"plant": "South"},
        "8": {},
    }
    assert "1 of the 3 rows" in caplog.text and "1 new cases have no row" in caplog.text

    later = pd.DataFrame({"Order": [8, 7], "due": pd.to_datetime([DAY, None]), "n": [1, 2]})
    result = store.ingest(case_table=later, append=True)
    assert (result.event_count, result.detected["date_attributes"]) == (3, ["due"])
    assert store.cases()["7"] == {"plant": "South", "n": 2}
    with pytest.raises(InputError, match="no row has a case of the log, such as 'x'"):
        store.ingest(case_table=pd.DataFrame({"case": ["x"], "n": [1]}), append=True)


def test_json_lines_keep_types_and_late_keys(store):
    lines = [
        f'{{"Case ID": "007", "task": "A", "ts": "{NINE}", "n": 1.10, "x": NaN}}',
        "",
        f'{{"task": "B", "ts": "{TEN}", "Case ID": 7, "more": {{"a": [1, null]}}}}',
    ]
    store.ingest(gzip.compress("\r\n".join(lines).encode()))
    assert store.events() == [
        ("007", "A", f"{NINE}:00", {"n": 1.1}),
        ("7", "B", f"{TEN}:00", {"more": {"a": [1, None]}}),
    ]
    with pytest.raises(InputError, match="line 3: this is no whole JSON object"):
        store.ingest("\n".join(lines)[:-2], replace=True)
    with pytest.raises(InputError, match="line 1: values are nested deeper than the limit of 64"):
        store.ingest('{"a": ' * 70 + "1" + "}" * 70, replace=True)


def test_a_header_that_comes_too_late_is_refused_with_the_limit(store):
    with pytest.raises(InputError, match="within the first 50 rows"):
        store.ingest("Report\n" * 50 + csv_text(f"1,A,{NINE}"))


@pytest.mark.parametrize("first_lines", [1, 500])
def test_a_column_that_never_changes_within_a_case_is_the_cases_too(
    store, monkeypatch, first_lines
):
    monkeypatch.setattr(delimited, "_FIRST_BLOCK_LINES", first_lines)
    header = f"{HEADER},plant,clerk,reason,case:tier"
    rows = [f"{n},A,{NINE},plant {n},Jo,," for n in range(3)]
    rows += [
        f"0,B,{TEN},plant 0,Jo,late,gold",
        f"3,A,{NINE},plant 3,Jo,,",
        f"3,B,{TEN},plant 3,Jo,,",
    ]
    table = pd.DataFrame({"case": [0], "clerk": ["head"]})
    store.ingest(csv_text(*rows, f"1,B,{TEN},plant 1,Al,,", header=header), case_table=table)
    expected = {str(n): {"plant": f"plant {n}"} for n in range(4)}
    expected["0"] |= {"tier": "gold", "clerk": "head"}
    assert store.cases() == expected
    assert store.events()[0][3] == {"plant": "plant 0", "clerk": "Jo"}
    store.ingest(csv_text(f"4,A,{NINE},plant 4,Jo,,", header=header), append=True)
    assert store.cases() == expected | {"4": {"plant": "plant 4"}}
