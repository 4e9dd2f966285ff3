from datetime import UTC, date, datetime

import pytest

import poconf_db
from tests.report.conftest import page_text
from tests.support.servers import rows
from tests.worklist.conftest import table_of

CASES = {"fine": "o c p", "tied": "o cp", "unchecked": "o p", "twice": "o c c p"}


def counts(analysis):
    analysis = poconf_db.get_analysis(analysis)
    return analysis.new_exception_count, analysis.resolved_exception_count


def test_the_surest_come_first_and_say_what_is_wrong(desk):
    found = poconf_db.exceptions(desk.analyze(CASES))
    assert found[["case_id", "verdict", "probability"]].values.tolist() == [
        ["twice", "violated", 1],
        ["unchecked", "violated", 1],
        ["tied", "depends", 0.5],
    ]
    assert list(found.detail[:2]) == ["Check repeated", "Check skipped"]
    assert found.detail[2].endswith("perhaps out of order")
    assert found.is_new.all() and set(found.review) == {"open"}


def test_a_tie_that_is_almost_surely_harmless_is_no_exception(desk):
    known = {f"k{number}": "o c p" for number in range(200)}
    analysis = desk.analyze(CASES | known, estimator="learned")
    assert desk.state(analysis, "verdict").keys() == {"twice", "unchecked"}


def test_new_and_resolved_follow_the_cases_through_a_replaced_log(desk):
    first = desk.analyze({"a": "o p", "b": "o p", "c": "o cp", "d": "o p"})
    second = desk.analyze({"e": "o p", "c": "o p", "b": "o c p", "a": "o c"})
    poconf_db.delete_analysis(first)
    assert desk.state(second, "is_new") == {"a": False, "c": True, "e": True}
    assert counts(second) == (2, 2)


def test_an_analysis_is_compared_with_an_older_one_whichever_ends_first(desk):
    desk.analyze({"a": "o p"})
    slow = desk.analyze({"a": "o p", "b": "o p"}, detach=True)
    quick = desk.analyze({"b": "o p", "c": "o p"})
    poconf_db.resume(slow, workers=0)
    assert desk.state(slow, "is_new") == {"a": False, "b": True}
    assert (counts(slow), counts(quick)) == ((1, 0), (2, 1))


def test_failed_cases_are_unknown_until_the_analysis_is_resumed(desk, monkeypatch):
    first = desk.analyze({"a": "o p", "b": "o c p"})
    with monkeypatch.context() as patch:
        patch.setattr("poconf_db.checks.model.rows.VariantBatch.check", lambda *_: 1 / 0)
        second = desk.analyze()
    failed = "unknown", None, True, "division by zero"
    assert desk.state(second, "verdict", "probability", "is_new", "right(detail, 16)") == {
        "a": failed,
        "b": failed,
    }
    poconf_db.resume(second, workers=0)
    assert desk.state(second, "verdict", "is_new") == {"a": ("violated", False)}
    assert counts(first) == (1, 0) and counts(second) == (0, 0)


def test_fail_on_heeds_reviews_and_what_is_new(desk, cli):
    desk.ingest(table_of({"a": "o p", "tied": "o cp"}))
    analyze = "analyze", desk.name, "--model", desk.model, "--workers", 0, "--fail-on"
    refresh = "refresh", "latest", "--workers", 0, "--fail-on"
    first = cli(*analyze, "new")
    assert first.status == 3 and "1 new violated exception" in first.stderr
    desk.review("a", "confirmed")
    assert [cli(*refresh, which).status for which in ("new", "any", "some")] == [0, 3, 2]
    desk.review("a", "accepted")
    assert cli(*analyze, "any").status == 0
    assert cli(*analyze, "any", "--detach").status == 2


def test_the_command_and_the_report_list_the_open_ones(desk, cli):
    desk.analyze({"old": "o p", "done": "o p"})
    analysis = desk.analyze({"old": "o p", "done": "o p", "<b>\x1b": "o c"})
    desk.review("done", "accepted")

    def listed(*flags):
        return [row["case_id"] for row in cli("exceptions", "latest", "--json", *flags).json]

    assert listed() == listed("--check", "model") == ["<b>\x1b", "old"]
    assert (listed("--new"), listed("--all")) == (["<b>\x1b"], ["<b>\x1b", "done", "old"])
    assert "<b>\\x1b model violated new Pay skipped" in " ".join(
        cli("exceptions", "latest").stdout.split()
    )
    refused = cli("exceptions", "latest", "--check", "modle")
    assert refused.status == 2 and "one of 'model'" in refused.stderr
    page = page_text(analysis, desk.folder)
    assert "2 of 3 exceptions are open, 1 accepted" in page
    assert "old fails the model Check skipped" in page and "done fails" not in page


@pytest.mark.parametrize("view", ["case_results", "latest_case_results"])
def test_a_case_has_its_date_as_written_and_its_end_as_analysed(desk, view):
    desk.ingest(table_of({"a": "o p"}, start="2024-03-01T00:00+01:00"))
    desk.analyze()
    desk.ingest(table_of({"a": "c"}, start="2024-04-01T00:00+02:00"), append=True)
    query = f"SELECT started_on, ended_at FROM poconf.{view} WHERE log_name = %s"
    assert rows(desk.database.url, query, desk.name) == [
        (date(2024, 3, 1), datetime(2024, 3, 1, 23, tzinfo=UTC))
    ]


def test_the_latest_findings_come_with_case_attributes(desk):
    desk.analyze({"a": "o c"})
    desk.ingest(table_of({"a": "o p"}, plant="A"), replace=True)
    desk.analyze()
    query = "SELECT activity, case_attributes FROM poconf.latest_case_findings WHERE log_name = %s"
    assert rows(desk.database.url, query, desk.name) == [("Check", {"plant": "A"})]


def test_rules_alone_give_exceptions_and_a_table_of_verdicts(desk):
    (rules := desk.folder / "rules.csv").write_text("activity,rule,other\nPay,preceded by,Check\n")
    analysis = desk.analyze(CASES, model=None, rules=rules)
    assert desk.state(analysis, "verdict", "probability") == {
        "unchecked": ("violated", 1),
        "tied": ("depends", 0.5),
    }
    assert poconf_db.export(analysis, desk.folder / "all.parquet", what="rules").row_count == 4


def test_a_side_question_makes_nothing_new_in_the_main_line(desk):
    desk.ingest(table_of({"a": "o p", "b": "o c"}))
    desk.analyze()
    side = desk.analyze(where="activity = Pay")
    assert counts(desk.analyze()) == counts(poconf_db.refresh(side, workers=0)) == (0, 0)
