from datetime import datetime

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

import poconf_db
from tests.worklist.conftest import fill_in, table_of

IDS = "007", "1E5", "=1+1", "TRUE", "2024-01-05", "<r>&</r>", "bell\x07", "_x0041_", "two\r\nlines"


def records(path, sheet="Exceptions"):
    header, *lines = CalamineWorkbook.from_path(path).get_sheet_by_name(sheet).to_python()
    return [dict(zip(header, line, strict=True)) for line in lines]


def test_texts_go_out_and_come_back_whole(desk):
    analysis = desk.analyze(dict.fromkeys(IDS, "o p"))
    for case in IDS:
        desk.review(case, "confirmed", note=case)
    paper = desk.workpaper(analysis)
    assert [(row["case_id"], row["note"]) for row in records(paper)] == [
        (x, x) for x in sorted(IDS)
    ]
    book = openpyxl.load_workbook(paper)
    assert "f" not in {cell.data_type for sheet in book for row in sheet for cell in row}
    assert desk.review(from_=paper) == desk.review(from_=desk.workpaper(analysis, ".csv")) == 0
    fill_in(paper, {case: {"review": "accepted"} for case in IDS[:3]})
    assert desk.review(from_=paper) == 3
    assert desk.reviews()[-3:] == [(case, "accepted", case) for case in IDS[:3]]


def test_it_states_the_log_and_the_attributes_as_they_were(desk):
    desk.ingest(table_of({"a": "o p", "b": "o c p"}, plant="A", note="mine", amount=5))
    analysis = desk.analyze(granularity="day")
    desk.ingest(table_of({"a": "c"}, start="2025-01-01T09:00Z", plant="B", more=1), append=True)
    paper = desk.workpaper(analysis)
    (row,) = records(paper)
    assert (row["plant"], row["amount"], row["attribute:note"], row["note"]) == (
        "A",
        "5",
        "mine",
        "",
    )
    assert "more" not in row
    book = openpyxl.load_workbook(paper)
    assert book["Exceptions"].freeze_panes == "A2" and book["Exceptions"].auto_filter.ref
    about = {line[0]: line[1] for line in book["About"].values}
    assert {
        "Log": desk.name,
        "Period": "2024-01-05 to 2024-01-07",
        "Events in the log": 5,
        "Scope": "all cases",
        "--granularity": "day",
        "All checks": 1,
    }.items() <= about.items()


def test_a_cell_that_is_too_long_is_cut_with_a_notice(desk, caplog):
    desk.ingest(table_of({"a": "o p"}, story="🙂" * 20_000))
    (row,) = records(desk.workpaper(desk.analyze()))
    assert row["story"] == "🙂" * 16_383 + "…" and "Cut 1 cell" in caplog.text


@pytest.mark.parametrize("what", ["cases", "findings", "deviations", "resolutions", "exceptions"])
def test_every_table_is_a_workbook_unless_it_has_too_many_rows(desk, cli, monkeypatch, what):
    desk.analyze({"a": "o p", "b": "o c"})
    path = desk.folder / "table.xlsx"
    assert cli("export", "latest", "--what", what, "-o", path, "--json").json["row_count"] == 2
    first, second = records(path, "Exceptions" if what == "exceptions" else "Results")
    assert (first["case_id"], second["case_id"]) == ("a", "b")
    assert what != "cases" or first["started_at"] == datetime(2024, 1, 5, 8)
    written = path.read_bytes()
    monkeypatch.setattr("poconf_db.report.workbook_files.MOST_ROWS", 1)
    with pytest.raises(poconf_db.InputError, match=r"has 2 rows, .* ending in \.csv"):
        poconf_db.export("latest", path, what=what)
    assert path.read_bytes() == written
