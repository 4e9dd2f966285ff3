import csv
import io
import random
import shutil
import string
from collections import Counter

import pandas as pd
import pytest

import poconf_db
from poconf_db.api.report import write_report
from poconf_db.report import wording
from poconf_db.report.sketch import sketch_net
from poconf_db.store.results.overview import read_overview
from tests.support.logs import random_log, rows_of, sets
from tests.support.nets import net_of, random_net

SCRIPT = "</title></svg><script>document.title='run'</script><img src=x onerror=alert(1)>"
LOG = [sets("a cb d"), *[sets("a b c d")] * 3, sets("a c b d"), sets("a xb d")]


def page_of(analysis, folder):
    return " ".join(write_report(analysis, folder / "report.html").read_text().split())


def overview_of(bench, analysis):
    with bench.database._engine.connect() as connection:
        return read_overview(connection, analysis.analysis_id, 3)


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if path is None:
        pytest.skip("Chromium is not on the PATH")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


def test_the_page_works_offline_and_keeps_text_as_text(bench, browser, cli, tmp_path):
    skipping = [sets("a c d")] * 30
    rows = [
        (case + SCRIPT, SCRIPT if name == "b" else name, time, SCRIPT if case < "c030" else "other")
        for case, name, time in rows_of([*skipping, *LOG * 5])
    ]
    text = io.StringIO()
    csv.writer(text).writerows([("case_id", "activity", "timestamp", SCRIPT), *rows])
    bench.name = SCRIPT
    bench.ingest(text.getvalue())
    rules = pd.DataFrame({"name": [SCRIPT], "activity": [SCRIPT], "rule": ["required"]})
    options = {"estimator": "weak-order", "end": ["d", SCRIPT], "rules": rules}
    analysis = bench.analyze(["a", SCRIPT, "c", "d"], **options)
    assert cli("report", analysis.analysis_id, "-o", "r.html", "--json").json["path"] == "r.html"
    address = (tmp_path / "r.html").as_uri()
    page, requests, complaints = browser.new_page(offline=True), [], []
    page.on("request", lambda request: requests.append(request.url))
    for event in ("console", "pageerror", "dialog"):
        page.on(event, lambda complaint: complaints.append(complaint))

    page.goto(address)
    case = page.locator("#uncertain details").first
    assert not case.locator(".order").first.is_visible()
    case.locator("summary").click()

    assert case.locator(".order").first.is_visible()
    assert case.locator(".order").first.locator("bdi").all_inner_texts() == ["a", SCRIPT, "c", "d"]
    assert f"{analysis.expected_fitness:.3f}" in page.inner_text("#fitness .main")
    assert SCRIPT in page.locator(".model .hot title").all_text_contents()
    assert f"goes with {SCRIPT} = {SCRIPT[:30]}" in page.inner_text("#causes")
    assert f"c000{SCRIPT}" in page.inner_text("#causes")
    assert page.locator("#rules bdi").all_inner_texts() == [SCRIPT, f"{SCRIPT} is required"]
    assert page.title() == f"{SCRIPT}: conformance report"
    assert page.locator("script, img").count() == 0
    for width in (1200, 360):
        page.set_viewport_size({"width": width, "height": 800})
        assert page.evaluate("document.documentElement.scrollWidth") == width
        assert page.locator("svg:visible").count() == 2
    assert (requests, complaints) == ([address], [])


def test_the_figures_agree_with_the_public_relations(bench):
    rng = random.Random(8)
    bench.add([*LOG, *random_log(rng, size=30, activities="abcd")])
    analysis = bench.analyze()
    cases, found = analysis.case_results(), overview_of(bench, analysis)

    open_ = (cases.max_fitness == 1) & (cases.min_fitness < 1)
    assert Counter(dict(map(tuple, found.verdicts))) == Counter(
        conforms=(cases.min_fitness == 1).sum(),
        deviates=(cases.max_fitness < 1).sum(),
        may_conform=(open_ & (cases.conformance_probability > 0.6 + 1e-9)).sum(),
        toss_up=(open_ & cases.conformance_probability.between(0.4 - 1e-9, 0.6 + 1e-9)).sum(),
        may_deviate=(open_ & (cases.conformance_probability < 0.4 - 1e-9)).sum(),
    )
    assert open_.any()
    *_, perfect = found.fitness_histogram
    assert sum(row.expected_cases for row in found.fitness_histogram) == pytest.approx(len(cases))
    assert perfect.expected_cases == pytest.approx(cases.conformance_probability.sum())
    assert perfect.recorded_cases == (cases.recorded_fitness == 1).sum()
    cases = cases.set_index("case_id")
    doubtful, worst = (
        cases.loc[next(row.case_id for row in found.notable_cases if row.list == name)]
        for name in ("uncertain", "worst")
    )
    assert worst.expected_fitness == cases.expected_fitness.min()
    nearest = (cases.conformance_probability - 0.5).abs().min()
    assert abs(doubtful.conformance_probability - 0.5) == pytest.approx(nearest, abs=0.01)


def test_the_trend_goes_by_month_and_leaves_out_stray_dates(bench, tmp_path):
    rows = [f"k{n},{'ab'[n % 12 // 6]},2023-{n % 12 + 1:02}-15" for n in range(240)]
    strays = ["odd,a,1900-01-01", *(f"far{n},a,9998-12-31" for n in range(9))]
    bench.ingest("\n".join(["case_id,activity,timestamp", *rows, *strays]))
    analysis = bench.analyze("a")

    trend = overview_of(bench, analysis).trend

    assert [(row.case_count, row.expected_fitness) for row in trend] == [(20, 1)] * 6 + [
        (20, 0)
    ] * 6
    assert "Not shown: 10 cases with a stray date" in page_of(analysis, tmp_path)


@pytest.mark.parametrize(
    ("log", "options", "words"),
    [
        ([sets("a b c d")], {}, "100% of cases follow the model"),
        ([[], sets("a")], {}, "The case has no events"),
        (LOG, {"keep_resolutions": 0}, "kept no orders"),
        ([[list(string.ascii_letters)]], {"method": "exact"}, "1 case failed"),
        ([[list(string.ascii_letters)], *LOG], {"method": "exact"}, "1 case failed"),
        ([[list(string.ascii_letters)], *LOG], {}, "estimates, from a sample of their orders"),
        ([sets("abcde"), *LOG], {"method": "top-k"}, "estimates, from their likeliest orders"),
    ],
)
def test_unusual_analyses_are_described(bench, tmp_path, log, options, words):
    bench.add(log)
    page = page_of(bench.analyze(estimator="uniform", **options), tmp_path)
    assert words in page
    assert "None" not in page.replace("None:", "")


def test_a_read_only_connection_gets_the_page_without_what_it_cannot_count(bench, tmp_path, caplog):
    bench.add(LOG)
    number = bench.analyze(estimator="uniform").analysis_id
    # As on a standby server.
    database = poconf_db.Database(
        bench.database._engine.execution_options(postgresql_readonly=True)
    )

    page = page_of(poconf_db.get_analysis(number, database=database), tmp_path)

    assert "Expected fitness" in page
    assert "The attributes were not searched" in page
    assert "The evidence on ties is left out" in caplog.text


def test_a_large_model_is_drawn_in_part(bench, tmp_path):
    labels = [f"s{number}" for number in range(400)]
    bench.add([[[name] for name in labels if name not in ("s70", "s71")]])

    page = page_of(bench.analyze(labels), tmp_path)

    assert "With 400 steps, the model is too large to draw whole" in page
    assert "<title>s70</title>" in page
    assert "<title>s200</title>" not in page


def test_a_sketch_drops_only_what_passes_straight_through():
    net = net_of([("a", [0], [2]), (None, [2], [3]), ("b", [3], [4, 4]), ("c", [4], [1])])
    assert sketch_net(net, []).arrows == [
        ("p0", "t0", 1), ("t0", "t2", 1), ("t2", "p4", 2), ("p4", "t3", 1), ("t3", "p1", 1),
    ]  # fmt: skip
    for seed in range(30):
        net = random_net(random.Random(seed))
        drawn = [node.label for node in sketch_net(net, []).nodes.values() if node.label]
        assert drawn == [step.label for step in net.transitions if step.label]


def test_rounding_never_hides_a_doubt():
    shares = (0, 1e-9, 0.1234, 0.9999, 1)
    assert list(map(wording.percent, shares)) == ["0%", "<0.1%", "12.3%", ">99.9%", "100%"]
    assert list(map(wording.fitness, shares[2:])) == ["0.123", ">0.999", "1.000"]
