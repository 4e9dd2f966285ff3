from pathlib import Path

import pytest

from tests.support.logs import rows_of, sets, write_csv


@pytest.fixture(autouse=True)
def _elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_demo_runs_twice_and_spares_a_log_of_its_name(cli, tmp_path):
    cli("ingest", write_csv(tmp_path / "demo.csv", rows_of([sets("a b")])))

    first = cli("demo")
    text = first.stdout
    assert "--model hospital.pnml --rules hospital-rules.csv" in first.stderr and "--save ." in text
    again = cli("demo", "--save", "new/folder", "--json").json

    logs = cli("sql", "SELECT log_name, case_count FROM logs ORDER BY 1", "--json").json
    assert [tuple(log.values()) for log in logs] == [("demo", 1), ("demo-2", 400)]
    assert f"Expected fitness            {again['expected_fitness']:.4f}" in text
    assert again["expected_fitness"] > again["recorded_fitness"] + 0.08
    assert (tmp_path / "demo-report.html").as_uri() in text
    assert "Prescribe" in Path(again["report"]).read_text()

    hinted = cli(*text.rpartition("poconf-db ")[2].split())
    assert "Give drug, Prescribe" in hinted.stdout

    cli("ingest", "new/folder/hospital.csv")
    saved = cli(
        "analyze", "hospital", "--model", "new/folder/hospital.pnml", "--workers", 0, "--json"
    )
    assert saved.json["expected_fitness"] == again["expected_fitness"]


def test_the_demo_has_open_cases_a_cause_rules_and_costs(cli):
    assert "--end Discharge" in cli("demo", "--save", ".").stderr
    first = cli("causes", "latest", "--json").json[0]
    assert (first["activity"], first["attribute"], first["value"]) == (
        "Sign consent",
        "site",
        "East",
    )

    rules = cli("sql", "SELECT * FROM latest_rule_results", "--json").json
    by_name = {rule["rule"]: rule for rule in rules}
    assert by_name["Four eyes on drugs"]["violated_case_count"] > 10
    assert by_name["Home in 33 days"]["pending_case_count"] > 10

    options = "--costs", "hospital-costs.csv", "--end", "Discharge", "--end", "Leave unseen"
    cli("analyze", "demo", "--model", "hospital.pnml", "--workers", 0, *options)

    found = (
        "SELECT activity, finding, expected_count FROM latest_findings WHERE expected_count >= 1"
    )
    counts = {(a, f): n for a, f, n in (r.values() for r in cli("sql", found, "--json").json)}
    assert counts["Discharge", "skipped"] == pytest.approx(counts["Leave unseen", "unexpected"])
    assert counts["Sign consent", "skipped"] > 30
    assert ("Take blood", "repeated") not in counts


def test_save_spares_a_file_of_the_users(cli, tmp_path):
    (tmp_path / "hospital.pnml").write_text("mine")

    outcome = cli("demo", "--save", ".")

    assert outcome.status == 2
    assert "hospital.pnml exists and is not the demo's" in outcome.stderr
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]
