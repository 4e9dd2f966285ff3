"""The queries of sql/examples, held to answers worked out here from the plain relations."""

import csv
import io
import subprocess
from collections import defaultdict
from itertools import accumulate, product
from statistics import fmean

import pytest
from pytest import approx

from poconf_db.api.analyze import analyze
from poconf_db.api.ingest import ingest
from poconf_db.resources import resource_folder
from tests.support.claims import analyze_claims, claim_by_site, write_claims
from tests.support.servers import client_program, new_database
from tests.support.workloads import CASES, write_log, write_model

EXAMPLES = {path.stem: path for path in (resource_folder("sql") / "examples").glob("*.sql")}
ARRIVALS = ("walk-in", "ambulance", "referral")


def month_of(case_id):
    return 1 + int(case_id[1:]) % 4


def arrival_of(case_id):
    return ARRIVALS[int(case_id[1:]) % 3]


@pytest.fixture(scope="module")
def url(server_url, template_url):
    with new_database(server_url, template_url=template_url) as url:
        yield url


@pytest.fixture(scope="module")
def analyses(url, tmp_path_factory):
    """The last two finished analyses of a log, which also has an older and an unfinished one."""
    folder = tmp_path_factory.mktemp("examples")
    log, model = write_log(folder), write_model(folder)
    header, *events = csv.reader(log.read_text().splitlines())
    # Few of those cases have an order that fits. These do, with ties in every place.
    for number, steps in enumerate(product((0, 1), repeat=6), CASES):
        times = (f"2024-01-01T10:0{minute}:00" for minute in accumulate((0, *steps)))
        events += [(f"c{number}", *event) for event in zip("abcdbce", times, strict=True)]
    with log.open("w", newline="") as file:
        csv.writer(file).writerows(
            [[*header, "case:arrival"]]
            + [[c, a, t.replace("-01-", f"-0{month_of(c)}-"), arrival_of(c)] for c, a, t in events]
        )
    ingest(log, database=url)
    *_, old, new = (
        analyze("orders", model, estimator=name, workers=0, database=url)
        for name in ("weak-order", "uniform", "2gram")
    )
    analyze("orders", model, estimator="trace", detach=True, database=url)
    return old, new


@pytest.fixture(scope="module")
def cases(analyses):
    return list(analyses[1].case_results().itertuples())


@pytest.fixture
def answer(bare_cli, url, analyses):
    def run(name, *columns):
        found = bare_cli("sql", EXAMPLES[name].read_text(), "--database", url, "--json").json
        assert {(row["log_name"], row["model_name"]) for row in found} == {("orders", "model")}
        return [tuple(row[column] for column in columns) for row in found]

    return run


@pytest.mark.parametrize("name", sorted(EXAMPLES))
def test_an_example_runs_in_psql_and_has_a_test_of_its_answer(url, answer, name):
    psql = [client_program("psql", url), "-X", "--csv", "--set=ON_ERROR_STOP=1"]
    printed = subprocess.check_output([*psql, "-f", EXAMPLES[name], url], text=True)
    assert len(list(csv.DictReader(io.StringIO(printed)))) == len(answer(name))
    assert f"test_{name}" in globals()


def test_worst_cases(answer, analyses, cases):
    worst = sorted(cases, key=lambda case: (case.expected_fitness, case.case_id))[:20]
    likely = defaultdict(set)
    for row in analyses[1].case_deviations().query("expected_count >= 0.5").itertuples():
        likely[row.case_id].add(f"{row.activity} ({row.kind})")
    found = answer("worst_cases", "case_id", "likely_deviations")
    assert [(case_id, set(text.split(", "))) for case_id, text in found] == [
        (case.case_id, likely[case.case_id]) for case in worst
    ]


def figures_by(key, cases):
    groups = defaultdict(list)
    for case in cases:
        groups[key(case.case_id)].append(case)
    return [
        (
            name,
            len(group),
            approx(fmean(case.expected_fitness for case in group)),
            approx(fmean(case.conformance_probability for case in group)),
        )
        for name, group in sorted(groups.items())
    ]


def test_fitness_by_month(answer, cases):
    columns = ("month", "case_count", "expected_fitness", "conforming_share")
    found = answer("fitness_by_month", *columns)
    assert found == figures_by(lambda case_id: f"2024-0{month_of(case_id)}-01", cases)


def test_fitness_by_attribute(answer, cases):
    columns = ("arrival", "case_count", "expected_fitness", "conforming_share")
    expected = sorted(figures_by(arrival_of, cases), key=lambda row: row[2].expected)
    assert answer("fitness_by_attribute", *columns) == expected


def test_order_dependent_cases(answer, cases):
    doubts = sorted(
        (abs(case.conformance_probability - 0.5), case.case_id)
        for case in cases
        if case.min_fitness < 1 == case.max_fitness
    )
    assert answer("order_dependent_cases", "case_id") == [(name,) for _, name in doubts[:20]]


def hotspots(analysis):
    return analysis.deviation_hotspots().set_index(["activity", "kind"]).expected_count


def test_top_deviations(answer, analyses):
    found = answer("top_deviations", "activity", "kind", "expected_count")
    assert found == [(*key, count) for key, count in hotspots(analyses[1]).head(10).items()]


def test_top_findings(answer, analyses):
    top = analyses[1].findings().head(10)
    found = answer("top_findings", "activity", "finding", "expected_count")
    assert found == list(zip(top.activity, top.finding, top.expected_count, strict=True))


def test_top_findings_names_what_goes_with_them(cli, database_url, tmp_path):
    analyze_claims(write_claims(tmp_path / "claims.csv", claim_by_site, 200), database_url)
    cli("causes", "latest")
    found = cli("sql", EXAMPLES["top_findings"].read_text(), "--json").json
    values = {(row["activity"], row["finding"]): row["value"] for row in found}
    assert values["Approve", "skipped"] == "B"
    assert values["Check", "repeated"] is None


def test_compare_analyses(answer, analyses):
    old, new = analyses
    assert set(answer("compare_analyses", "old_id", "new_id", "old_fitness", "new_fitness")) == {
        (old.analysis_id, new.analysis_id, old.expected_fitness, new.expected_fitness)
    }
    changes = hotspots(new).sub(hotspots(old), fill_value=0) * 100 / new.case_count
    found = answer("compare_analyses", "activity", "kind", "old_per_100_cases", "new_per_100_cases")
    assert {(activity, kind): after - before for activity, kind, before, after in found} == approx(
        changes[changes.abs() > 1e-9].to_dict()
    )


def test_the_latest_views_keep_one_analysis_for_each_log_and_model(cli, tmp_path):
    model = write_model(tmp_path)
    other = tmp_path / "other.pnml"
    other.write_bytes(model.read_bytes())
    steps = [("a", 5, model), ("a", 6, other), ("b", 7, model), ("a", 8, model)]
    for name, size, path in steps:
        ingest(write_log(tmp_path, size), log=name, replace=True)
        analyze(name, path, estimator="uniform", workers=0)
    counts = "SELECT analysis_id, count(*) FROM latest_case_results GROUP BY 1 ORDER BY 1"
    assert cli("sql", counts, "--csv").stdout.split()[1:] == ["2,6", "3,7", "4,8"]
