import json
import shlex

import pandas as pd
import pytest

import poconf_db
from poconf_db.report.rules import estimated
from tests.report.conftest import lines_of, page_text
from tests.support.logs import sets

LOG = """case,activity,time
late,order,2024-01-01 10:00
late,pay,2024-01-09 12:30
tied,pay,2024-01-02 10:00
tied,order,2024-01-02 10:00
good,order,2024-01-03 10:00
good,pay,2024-01-04 10:00
open,order,2024-01-09 10:00
"""
COLUMNS = ["name", "activity", "rule", "other", "within"]
RULES = pd.DataFrame(
    [
        ("One order", "order", "at most 1", "", ""),
        ("Refunds", "refund", "preceded by", "pay", ""),
        ("Order first", "pay", "preceded by", "order", ""),
        ("Paid in time", "order", "followed by", "pay", "5d"),
    ],
    columns=COLUMNS,
)


def analyze(bench, rules=RULES, **options):
    options = {"estimator": "uniform", "workers": 0, "database": bench.database} | options
    return poconf_db.analyze(bench.name, rules=rules, **options)


@pytest.fixture
def analysis(bench):
    bench.ingest(LOG)
    return analyze(bench)


def test_the_summary_and_the_page_say_the_same_of_each_rule(analysis, cli, tmp_path):
    lines, page = lines_of(cli, analysis), page_text(analysis, tmp_path)

    expected = {
        "Paid in time": "1 of 4 cases surely breaks it, 1 depends on a tie, 1 is pending.",
        "Order first": "0 of 3 cases surely break it, 1 depends on a tie.",
        "One order": "All 4 cases keep it.",
        "Refunds": "It applies to no case.",
    }
    shown = [line for line in lines if line.startswith(tuple(expected))]
    for line, (name, sentence) in zip(shown, expected.items(), strict=True):
        assert line.startswith(f"{name} {sentence}")
        assert line.removeprefix(name) in page
    assert "4 rules: 1 broken, 1 in doubt, 1 kept, 1 not applied." in page
    assert analysis.rule_results().triggered_case_count.sum() == len(analysis.case_rule_results())


def test_an_expected_count_has_its_range_and_thin_evidence_has_only_that():
    row = {
        "violated_case_count": 10,
        "depends_case_count": 40,
        "expected_violations": 21.6,
        "violations_low": 17.8,
        "violations_high": 26.000000001,
        "recorded_violations": 50,
        "order_evidence": "enough",
    }
    assert estimated(row) == "Expect 22 in all (17 to 26). File order says 50."
    thin = row | {"order_evidence": "thin", "violations_low": None, "violations_high": None}
    assert estimated(thin) == "Thin evidence: 10 to 50 in all. File order says 50."


def test_idle_rules_and_thin_evidence_get_a_notice(bench, caplog):
    bench.ingest(LOG)
    analyze(bench, RULES[:1])
    assert "to no case" not in caplog.text
    analyze(bench)
    assert "The rule 'Refunds' applies to no case" in caplog.text
    assert caplog.text.count("a rule has thin evidence") == 1


def test_explain_shows_the_events_at_fault_and_the_time_between(analysis, cli):
    text = cli("explain", analysis.analysis_id, "late").stdout
    assert "violated  Paid in time" in text and "8 days 2 hours" in text
    assert "- order, 2024-01-01 10:00:00" in text and "- pay, 2024-01-09 12:30:00" in text
    assert "1 rule does not apply" in text
    late = cli("explain", analysis.analysis_id, "late", "--json").json["rule_results"][-1]
    assert late["seconds_between"] == (8 * 24 + 2.5) * 3600

    tied = cli("explain", analysis.analysis_id, "tied").stdout
    assert "broken is 50%. File order breaks it." in tied


def test_no_command_needs_a_model_or_shows_its_figures(analysis, cli, tmp_path):
    number = analysis.analysis_id
    for command in (("status", number), ("explain", number, "tied")):
        assert "fitness" not in cli(*command).stdout.lower()
        assert "None" not in cli(*command).stdout
        assert cli(*command, "--json").json["expected_fitness"] is None
    assert "fitness" not in page_text(analysis, tmp_path).lower()
    assert cli("list").status == cli("status").status == 0

    for what in ("findings", "deviations", "resolutions"):
        outcome = cli("export", number, "--what", what, "-o", "empty.csv")
        assert outcome.status == 0 and f"Only a model gives {what}" in outcome.stderr
    assert cli("export", number, "-o", "log.xes", "--json").json["row_count"] == 7
    cli("export", number, "-o", "cases.jsonl")
    cases = map(json.loads, (tmp_path / "cases.jsonl").read_text().splitlines())
    assert [case["case_id"] for case in cases if case["is_uncertain"]] == ["tied"]


def test_fail_under_needs_a_model_before_any_work(analysis, cli, tmp_path):
    RULES.to_csv(tmp_path / "rules.csv", index=False)
    again = "analyze", analysis.log_name, "--rules", "rules.csv"
    for command in (again, ("refresh", analysis.analysis_id)):
        outcome = cli(*command, "--fail-under", 0.9)
        assert outcome.status == 2 and "needs --model" in outcome.stderr
    assert cli("status", "latest", "--json").json["analysis_id"] == analysis.analysis_id


def test_the_advice_on_failed_cases_finds_those_of_rules(bench, cli, monkeypatch):
    bench.ingest(LOG)
    monkeypatch.setattr("poconf_db.checks.rules.verdicts.TiedCase.verdict", lambda *_: 1 / 0)
    outcome = cli("status", analyze(bench).analysis_id)

    advice = shlex.split(outcome.stderr.partition("See why: poconf-db ")[2])

    assert outcome.status == 3 and "ZeroDivisionError" in cli(*advice).stdout


def test_a_long_name_pads_no_other_row(bench, cli):
    long = "x" * 300
    bench.add([sets("a b"), sets("a c"), [["a"], [long]]])
    rules = [(f"Rule {n}", "a", "required", "", "") for n in range(20)]
    rules.append((long, "b", "forbidden", "", ""))
    analysis = bench.analyze("ab", rules=pd.DataFrame(rules, columns=COLUMNS))

    lines = cli("status", analysis.analysis_id).stdout.splitlines()

    assert sum(long in line for line in lines) == 2
    assert max(len(line) for line in lines if long not in line and bench.name not in line) < 100
    assert "21 rules: 1 broken, 20 kept." in lines
