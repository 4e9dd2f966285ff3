import pytest
from pytest import approx

from tests.support.logs import rows_of, sets, write_csv
from tests.support.nets import net_of, write_pnml
from tests.support.servers import rows

# Of the certain cases, three have b before c and one has c before b.
LOG = [*[sets("a b c")] * 3, sets("a c b"), sets("a cb")]
CHAIN = [("a", [0], [2]), ("b", [2], [3]), ("c", [3], [1])]


@pytest.fixture
def analyze(cli, tmp_path, monkeypatch):
    monkeypatch.delenv("POCONF_DEBUG", raising=False)
    cli("ingest", write_csv(tmp_path / "log.csv", rows_of(LOG)))

    def run(*options, steps=CHAIN, log="log", model="chain.pnml"):
        write_pnml(net_of(steps), tmp_path / "chain.pnml")
        fixed = "--workers", 0, "--estimator", "weak-order"
        return cli("analyze", log, "--model", tmp_path / model, *fixed, *options)

    return run


def test_the_summary(analyze):
    outcome = analyze()
    assert outcome.status == 0
    assert "5 cases, 1 with tied events.\n5 exact." in outcome.stdout
    assert "0.9167  (worst orders 0.8667, best 0.9333)" in outcome.stdout
    assert "Fitness in file order       0.8667" in outcome.stdout
    assert "Top findings" in outcome.stdout
    assert outcome.stdout.endswith("Next: poconf-db report 1 -o report.html\n")


def test_json_is_the_row_of_analyses(analyze, database_url):
    printed = analyze("--json").json
    [(stored,)] = rows(database_url, "SELECT to_jsonb(a) FROM poconf.analyses a")
    assert printed.keys() == stored.keys()
    assert printed["conformance_probability"] == stored["conformance_probability"] == approx(0.75)


def test_fail_under(analyze):
    assert analyze("--fail-under", 0.91).status == 0
    missed = analyze("--fail-under", 0.92, "--json")
    assert (missed.status, missed.json["status"]) == (3, "done")
    assert "0.9167, below 0.92" in missed.stderr


def test_exact_fails_a_case_that_auto_samples(analyze, cli, tmp_path, database_url):
    cli("ingest", write_csv(tmp_path / "big.csv", rows_of([*LOG, sets("a bbbccc")])))
    sampled = analyze("--budget", 8, log="big")
    assert (sampled.status, "5 exact, 1 sampled" in sampled.stdout) == (0, True)

    failed = analyze("--budget", 8, "--method", "exact", "--json", log="big")
    assert (failed.status, failed.json["status"], failed.json["failed_case_count"]) == (
        3,
        "done",
        1,
    )
    assert "1 of 6 cases failed" in failed.stderr
    query = "SELECT expected_fitness, error FROM poconf.case_results WHERE method = 'failed'"
    [(fitness, error)] = rows(database_url, query)
    assert fitness is None and "--budget" in error


def test_the_latest_views_follow_each_model(analyze, tmp_path, database_url):
    write_pnml(net_of(CHAIN), tmp_path / "other.pnml")
    analyze(), analyze(model="other.pnml"), analyze(), analyze("--detach")
    for view in ("latest_analyses", "latest_case_results", "latest_deviation_hotspots"):
        found = rows(database_url, f"SELECT DISTINCT model_name, analysis_id FROM poconf.{view}")
        assert sorted(found) == [("chain", 3), ("other", 2)]


@pytest.mark.parametrize(
    ("options", "changes", "words"),
    [
        ((), {"log": "gol"}, "no log named 'gol'. The logs are: log."),
        ((), {"model": "missing.pnml"}, "missing.pnml"),
        ((), {"model": "log.csv"}, "log.csv"),
        ((), {"steps": [("a", [0], [2]), ("b", [3], [1])]}, "final marking"),
        ((), {"steps": [("z", [0], [1])]}, "--rename"),
        (("--estimator", "0gram"), {}, "Unknown estimator '0gram'"),
        (("--granularity", "week"), {}, "--granularity is 'week'"),
        (("--timezone", "Mars/Base"), {}, "Mars/Base"),
        (("--tolerance", "soon"), {}, "--tolerance is 'soon'"),
        (("--confidence", "99"), {}, "--confidence is 99"),
        (("--precision", "nan"), {}, "--precision is nan"),
        (("--keep-resolutions", "-1"), {}, "--keep-resolutions is -1"),
        (("--rename", "q=a"), {}, "--rename names 'q'"),
        (("--fail-under", "90"), {}, "--fail-under is 90"),
        (("--fail-under", "0.9", "--detach"), {}, "--detach"),
    ],
)
def test_bad_input_gets_one_message_and_stores_nothing(
    analyze, database_url, options, changes, words
):
    outcome = analyze(*options, **changes)
    assert (outcome.status, outcome.stdout, outcome.stderr.count("Error:")) == (2, "", 1)
    assert words in outcome.stderr
    for table in ("analysis", "model", "variant"):
        assert rows(database_url, f"SELECT FROM poconf_store.{table}") == []
