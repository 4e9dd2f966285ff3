"""Columns that are known by their values, where their names do not say what they hold."""

import itertools

import pytest

from poconf_db.errors import InputError
from poconf_db.readers.lifecycles import stage_of
from tests.support.ingesting import HEADER, csv_text

DAY = "2025-06-17"
# Pack starts first and ends last.
SPANS = [("Pack", f"{DAY} 08:00", f"{DAY} 09:30"), ("Pick", f"{DAY} 08:10", f"{DAY} 08:20")]


def roles(log, *names):
    return tuple(log.reading.detected.get(name) for name in names)


@pytest.mark.parametrize(
    ("stage", "words"),
    [
        ("start", "START Started begin TASK_STARTED Gestartet Début inicio Open.Running BAŞLANGIÇ"),
        (
            "complete",
            "Completed end FINISH done stop Abgeschlossen terminé concluído ЗАВЕРШЁН 完了",
        ),
        ("ate_abort", "ate_abort ATE_ABORT"),
    ],
)
def test_the_usual_words_for_a_stage(stage, words):
    assert set(map(stage_of, words.split())) == {stage}
    assert (stage_of(None), stage_of("Not started")) == ("complete", "not started")


@pytest.mark.parametrize(
    ("name", "words"), [("state", ("Begin", "Done")), ("Buchungsart", ("Anfang", "Ende"))]
)
@pytest.mark.parametrize("order", [1, -1])
def test_a_lifecycle_is_found_by_its_values(read, name, words, order):
    # One stage fills the first block, as where two tables were joined end to end.
    lines = [f"{case},Pick,{DAY},{word}" for word in words[::order] for case in range(600)]
    log = read(csv_text(*lines, header=f"case,activity,time,{name}"))
    assert log.column("lifecycle")[599:601] == list(words[::order])
    assert f"'{name}' says whether" in log.notices


def test_the_status_of_a_case_is_no_lifecycle(read):
    lines = [f"{c},{a},{DAY},{s}" for c, s in enumerate(["Started", "Completed"]) for a in "ABA"]
    content = csv_text(*lines, header="case,activity,time,status")
    assert set(read(content).column("lifecycle")) == {None}
    assert read(content, lifecycle="Status").column("lifecycle")[2:4] == ["Started", "Completed"]
    with pytest.raises(InputError, match="--lifecycle-column 'phase' names none"):
        read(content, lifecycle="phase")


def test_a_lifecycle_with_the_name_of_an_activity(read):
    lines = (f"1,{stage},Pick,{DAY}" for stage in ("begin", "end"))
    log = read(csv_text(*lines, header="case,Event Type,Task,time"))
    assert roles(log, "activity", "lifecycle") == ("Task", "Event Type")


@pytest.mark.parametrize(
    "names",
    [("Start Time", "Halt"), ("von", "bis"), ("opened", "End Time"), ("Time", "Stop Time")],
    ids=str,
)
@pytest.mark.parametrize("order", [1, -1])
def test_the_time_that_is_never_earlier_is_the_completion(read, names, order):
    lines = (",".join(["7", activity, *span[::order]]) for activity, *span in SPANS)
    log = read(csv_text(*lines, header=",".join(["case", "activity", *names[::order]])))
    assert roles(log, "start", "timestamp") == names
    assert log.column("time") == [f"{DAY}T09:30:00+00:00", f"{DAY}T08:20:00+00:00"]
    assert f"ordered by '{names[1]}'; their start, '{names[0]}'," in log.notices


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Start,Halt", ["1750147200,1750152600", "1750147800,1750148400"], "Halt"),
        ("Start,Halt", ["01/02/25,02/01/25", "01/13/25,01/14/25"], "Halt"),
        ("Date,Start,Halt", [f"{DAY},{a},{b}" for _, a, b in SPANS], "Halt"),
        ("Start Date,Start Time,Halt Date,Halt Time", [f"{DAY},8:00,{DAY},9:00"], "Halt Date"),
        ("time,booked", [f"12,{DAY}", f"3,{DAY}"], "booked"),
        ("amount,wann", [f"45000,{DAY}", f"46000,{DAY}"], "wann"),
        ("amount,t", ["45000,1750147200", "46000,1750147300"], "t"),
        ("von,bis", [f"{a},{DAY} 17:00" for _, a, _ in SPANS], "bis"),
        ("Start,Stop", [f"{DAY} 8:00,{DAY} 7:00", f"{DAY} 9:00,{DAY} 9:30"], "Stop"),
        # These later times are no completions.
        ("Start,Due", [f"{a},{b}" for _, a, b in SPANS], "Start"),
        ("Start,closed", [f"{DAY} {hour}:00,{DAY} 17:00" for hour in (8, 9, 10)], "Start"),
        ("timestamp,reminded", [f"{a},{b}" for _, a, b in SPANS], "timestamp"),
        ("timestamp,finish", [f"{a},{DAY} 17:00" for _, a, _ in SPANS], "timestamp"),
        ("logged,closed", [f"{DAY} {hour}:00,{DAY} 17:00" for hour in (8, 9, 10)], "logged"),
    ],
)
def test_the_time_among_other_columns(read, header, cells, expected):
    log = read(csv_text(*(f"7,A,{each}" for each in cells), header=f"case,activity,{header}"))
    assert roles(log, "timestamp") == (expected,)
    assert "no column has a completion" not in log.notices


def test_a_later_time_beside_a_plain_timestamp_is_pointed_out(read):
    lines = (",".join(["7", *span]) for span in SPANS)
    assert "'seen' is never earlier" in read(csv_text(*lines, header=f"{HEADER},seen")).notices


def test_times_that_cross_are_not_guessed_at(read):
    lines = [f"7,A,{DAY} 08:00,{DAY} 09:00", f"7,B,{DAY} 11:00,{DAY} 10:00"]
    with pytest.raises(InputError, match=r"'sent', 'seen' holds times.*--timestamp"):
        read(csv_text(*lines, header="case,activity,sent,seen"))


@pytest.mark.parametrize(("name", "day"), [("MM/dd/yyyy HH:mm", "03-04"), ("TT/MM/JJJJ", "04-03")])
def test_the_only_column_of_times_whose_name_is_its_format(read, name, day):
    log = read(csv_text("7,03/04/2025 08:15,A", header=f"case,{name},activity"))
    assert log.column("time") == [f"2025-{day}T08:15:00+00:00"]
    assert "chosen because it holds times" in log.notices


def test_different_parts_never_give_one_case_id(read):
    parts = ["1", "11", "1+", "+1", "1\\", "\\+1", "1+1", "+", "\\"]
    pairs = list(itertools.product(parts, repeat=2))
    lines = (f"{a},{b},A,{DAY}" for a, b in pairs)
    log = read(csv_text(*lines, header="Shop,C++ no,activity,time"), case="shop+C++ no")
    assert len(log.cases) == len(pairs)
    assert log.cases["1+11"] == {"Shop": "1", "C++ no": "11"}


def test_an_empty_part_of_a_case_id_is_named(read):
    with pytest.raises(InputError, match="line 2, column 'b': the case is empty"):
        read(csv_text(f"1,,3,A,{DAY}", header="a,b,c,activity,time"), case="a+b+c")
    with pytest.raises(InputError, match="--case 'x' names none"):
        read(csv_text(f"1,2,3,A,{DAY}", header="a,b,c,activity,time"), case="a+x")
