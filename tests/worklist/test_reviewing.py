import csv
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

import poconf_db
from poconf_db import InputError
from tests.worklist.conftest import fill_in, table_of

CASES = {"a": "o p", "b": "o p", "c": "o p"}
ACCEPT = {"review": "accepted", "note": "Agreed"}


def test_a_review_lasts_until_the_events_change(desk):
    first = desk.analyze({"a": "o p", "b": "o pp", "c": "o p"})
    for case in "abc":
        desk.review(case, "accepted", note="Agreed", by="Ann")
    header, *lines = table_of({"a": "o p", "b": "o pp", "c": "o  p", "z": "o c p"}).splitlines()
    desk.ingest("\n".join([header, *reversed(lines)]), replace=True)
    second = desk.analyze()
    columns = "review", "changed_since_review", "note", "reviewed_by"
    stands = "accepted", False, "Agreed", "Ann"
    assert desk.state(second, *columns) == {
        "a": stands,
        "b": stands,
        "c": ("open", True, "Agreed", "Ann"),
    }
    assert set(desk.state(first, *columns).values()) == {stands}
    desk.review("c", "confirmed")
    for analysis in first, second:
        assert desk.state(analysis, *columns[:2])["c"] == ("confirmed", False)


def test_reviews_outlive_analyses_and_go_only_with_a_log_that_is_deleted_on_purpose(desk, cli):
    analysis = desk.analyze(CASES)
    paper = fill_in(desk.workpaper(analysis), {"b": ACCEPT})
    desk.review("a", "accepted")
    poconf_db.delete_analysis(analysis)
    assert desk.review(from_=paper) == desk.review("a", "confirmed") == 1
    refused = cli("delete", "--log", desk.name)
    assert refused.status == 2 and "3 reviews" in refused.stderr
    assert desk.state(desk.analyze(), "review") == {"a": "confirmed", "b": "accepted", "c": "open"}
    assert "3 reviews" in cli("delete", "--log", desk.name, "--with-analyses").stderr
    assert set(desk.state(desk.analyze(CASES), "review").values()) == {"open"}


@pytest.mark.parametrize(
    "arguments, message",
    [
        (("z", "--check", "model", "--as", "open"), "no analysis has the case 'z'"),
        (("a", "--check", "modle", "--as", "open"), "It is one to 'model'"),
        (("a", "--check", "model", "--as", "fine"), "--as: 'fine' is no review"),
        (("a", "--check", "model", "--as", "open", "--note", "\udcff"), "cannot be stored"),
        (("a", "--from", "x.csv"), "Give either"),
        (("--from", "missing.xlsx"), "missing.xlsx"),
    ],
)
def test_a_mistaken_review_is_refused(desk, cli, arguments, message):
    desk.analyze(CASES)
    refused = cli("review", desk.name, *arguments)
    assert refused.status == 2 and message in refused.stderr
    assert desk.reviews() == []


def test_a_stale_workpaper_undoes_nothing_that_it_did_not_edit(desk, caplog):
    analysis = desk.analyze(CASES)
    desk.review("a", "accepted", note="Old")
    paper = fill_in(desk.workpaper(analysis), {"b": {"note": "Asked"}, "c": ACCEPT})
    desk.review("a", "confirmed", note="New")
    desk.review("b", "confirmed")
    assert desk.review(from_=paper) == 2
    desk.review("c", "open")
    assert desk.review(from_=paper) == 0
    assert "a newer review stands" in caplog.text
    assert desk.state(analysis, "review", "note") == {
        "a": ("confirmed", "New"),
        "b": ("confirmed", "Asked"),
        "c": ("open", None),
    }


def test_a_workpaper_accepts_a_case_only_as_it_showed_it(desk):
    paper = fill_in(desk.workpaper(desk.analyze(CASES)), {"a": ACCEPT, "b": ACCEPT})
    later = desk.analyze(CASES | {"a": "o p p", "b": "o p p"})
    desk.review(from_=paper)
    assert desk.state(later, "changed_since_review") == {"a": True, "b": True, "c": False}
    again = fill_in(desk.workpaper(later), {"a": ACCEPT, "b": {"note": "Look again"}})
    assert desk.review(from_=again) == 2
    assert desk.state(later, "review") == {"a": "accepted", "b": "open", "c": "open"}


def test_people_who_review_at_once_lose_nothing_and_double_nothing(desk):
    cases = [f"c{number:02}" for number in range(40)]
    blank = desk.workpaper(desk.analyze(dict.fromkeys(cases, "o p")))
    papers = [
        fill_in(
            shutil.copy(blank, desk.folder / f"{word}.xlsx"), {c: {"review": word} for c in own}
        )
        for word, own in (("accepted", cases[:25]), ("confirmed", cases[15:]))
    ]
    with ThreadPoolExecutor(4) as pool:
        assert sum(pool.map(lambda paper: desk.review(from_=paper), papers * 2)) == 50
    assert sorted(review[:2] for review in desk.reviews()) == sorted(
        [(case, "accepted") for case in cases[:25]] + [(case, "confirmed") for case in cases[15:]]
    )


@pytest.mark.parametrize(
    "cells, message",
    [
        ({"review": "acepted"}, "row 4, column 'review': 'acepted' is no review"),
        (
            {"case_id": "b"},
            "row 4, column 'case_id': it holds 'b', but the row was written for 'c'",
        ),
        ({"row_key": "kAAAA"}, "row 4, column 'row_key'"),
        ({"note": "x" * 10_001}, "row 4, column 'note': it has 10,001 characters"),
        ({"row_key": "", "case_id": "z", "review": "accepted"}, "row 4: no analysis has the case"),
        ({"row_key": "", "case_id": "a", "review": "confirmed"}, "row 2 reviews the same"),
    ],
)
def test_a_file_with_one_bad_cell_is_refused_with_its_place(desk, cells, message):
    paper = fill_in(desk.workpaper(desk.analyze(CASES)), {"a": ACCEPT, "c": cells})
    with pytest.raises(InputError, match=message):
        desk.review(from_=paper)
    assert desk.reviews() == []


def test_the_workpaper_of_another_log_is_refused(desk):
    paper = desk.workpaper(desk.analyze(CASES))
    with pytest.raises(InputError, match=f"row 2: the row is of the log '{desk.name}'"):
        poconf_db.review("other", from_=paper, database=desk.database)


def test_a_csv_file_comes_back_from_a_spreadsheet_that_turned_ids_into_numbers(desk):
    shown = {"007": "7", "7": "7", "1E5": "1.00E+05", "'=1+1": "'=1+1"}
    analysis = desk.analyze(dict.fromkeys(["007", "7", "1E5", "=1+1"], "o p"))
    desk.review("7", "confirmed", note="0.50")
    with (paper := desk.workpaper(analysis, ".csv")).open(newline="") as file:
        lines = list(csv.DictReader(file))
    for line in lines:
        line |= {"note": "0,5"} if line["case_id"] == "7" else {"review": "Accepted "}
        line["case_id"] = shown[line["case_id"]]
    with paper.open("w", newline="", encoding="utf-8-sig") as file:
        writer = csv.DictWriter(file, list(lines[0]), delimiter=";")
        writer.writeheader()
        writer.writerows(reversed(lines))
    assert desk.review(from_=paper) == 3
    assert desk.state(analysis, "review") == {
        "007": "accepted",
        "7": "confirmed",
        "1E5": "accepted",
        "=1+1": "accepted",
    }


def test_a_table_of_ones_own_needs_three_columns(desk):
    desk.analyze(CASES)
    desk.review("b", "accepted")
    path = desk.folder / "own.csv"
    path.write_text("Case ID,Check name,Review\na,model,confirmed\nb,model,open\nc,model,\n")
    assert [desk.review(from_=path) for _ in range(2)] == [1, 0]
    assert desk.reviews() == [("b", "accepted", None), ("a", "confirmed", None)]
