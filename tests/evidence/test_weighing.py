"""The ranges of an analysis, its order_evidence, and the ties and deviations in doubt."""

from datetime import datetime, timedelta

import pandas as pd
import pytest

import poconf_db
from poconf_db.store.results.thin_ties import read_thin_ties
from tests.support.logs import rows_of, sets, write_csv
from tests.support.nets import net_of, write_pnml
from tests.support.servers import rows
from tests.support.solvers import net_of_words

# The model has c before b, so that the order of the names is of no help.
WORD = "acbdefg"


@pytest.fixture
def analyze(tmp_path, database_url):
    places = [0, *range(2, len(WORD) + 1), 1]
    steps = [(label, [places[i]], [places[i + 1]]) for i, label in enumerate(WORD)]
    model = write_pnml(net_of(steps), tmp_path / "model.pnml")

    def run(counts, *, precise=None, **options):
        for name, cases in {"log": counts, "precise": precise}.items():
            if cases:
                log = [sets(text) for text, count in cases.items() for _ in range(count)]
                path = write_csv(tmp_path / f"{name}.csv", rows_of(log))
                poconf_db.ingest(path, replace=True, database=database_url)
        return poconf_db.analyze("log", model, workers=0, database=database_url, **options)

    return run


def thin_ties(engine, analysis):
    with engine.connect() as connection:
        return list(map(tuple, read_thin_ties(connection, analysis.analysis_id)))


def shares(analysis):
    names = "at_least", "low", "probability", "high", "at_most"
    return [getattr(analysis, f"conformance_{name}") for name in names]


def doubtful(analysis):
    return dict(analysis.deviation_hotspots().groupby("activity").is_doubtful.all())


@pytest.mark.parametrize("estimator", ["learned", "guided", "uniform", "2gram"])
def test_a_pair_that_always_ties_is_thin(analyze, engine, estimator):
    analysis = analyze({"a bc d e f g": 90, "a d e f g": 10}, estimator=estimator)
    assert analysis.order_evidence == "thin"
    assert thin_ties(engine, analysis) == [("c", "b", 90, 0, True)]
    assert shares(analysis) == [0, 0, analysis.conformance_probability, 0.9, 0.9]


def test_a_tie_that_repeats_shows_no_order(analyze, engine):
    analysis = analyze({"a bc d e f g": 90, "a bc bc d e f g": 60})
    assert thin_ties(engine, analysis) == [("c", "b", 150, 0, False)]


def test_cases_to_learn_from_settle_it(analyze):
    analysis = analyze({"a bc d e f g": 500}, precise={"a c b d e f g": 50}, learn_from="precise")
    assert analysis.order_evidence == "enough"
    assert analysis.conformance_probability > 0.97


def test_a_violation_that_the_log_shows_is_not_in_doubt(analyze, engine):
    analysis = analyze({"a bc d e f g": 500, "a c b d e f g": 300, "a b c d e f g": 200})
    low, expected, high = shares(analysis)[1:4]
    assert low < 0.58 < expected < 0.62 < high
    assert analysis.order_evidence == "enough"
    assert thin_ties(engine, analysis) == []
    assert set(doubtful(analysis).values()) == {False}


def test_only_the_deviations_of_thin_ties_are_doubtful(analyze):
    """b and c always tie. The swap of f and g is shown by known cases, and x is always wrong."""
    analysis = analyze({"a x bc d e fg": 600, "a x bc d e f g": 240, "a x bc d e g f": 160})
    assert analysis.order_evidence == "thin"
    found = doubtful(analysis)
    assert {name for name, is_doubtful in found.items() if is_doubtful} in ({"b"}, {"c"})
    assert "x" in found and found.keys() & {"f", "g"}


def test_a_violation_that_the_estimator_hides_is_thin(analyze):
    log = {"a bc d e f g": 800, "a c b d e f g": 120, "a b c d e f g": 80}
    analysis = analyze(log, estimator="2gram")
    assert analysis.conformance_low < 0.6 and analysis.conformance_probability > 0.7
    assert analysis.order_evidence == "thin"


def test_ties_are_in_doubt_where_every_case_deviates_anyway(analyze):
    analysis = analyze({"a x bc d e f g": 50})
    assert (shares(analysis), analysis.order_evidence) == ([0] * 5, "thin")


def test_a_rule_has_the_same_range_with_or_without_a_model(analyze, database_url):
    log = {"a bc de f g": 450, "a c b de f g": 105, "a b c de f g": 45}
    rules = pd.DataFrame(
        [("c", "followed by", "b"), ("d", "followed by", "e"), ("a", "followed by", "g")],
        columns=["activity", "rule", "other"],
    )
    with_model = analyze(log, rules=rules)
    alone = poconf_db.analyze("log", rules=rules, workers=0, database=database_url)
    query = (
        "SELECT violations_low, violations_high, order_evidence FROM poconf_store.rule"
        " WHERE analysis_id = %s ORDER BY rule_no"
    )
    found = [rows(database_url, query, one.analysis_id) for one in (with_model, alone)]
    (low, high, _), silent, certain = found[0]
    assert found[0] == found[1]
    assert 120 < low < 155 and 205 < high < 250
    assert (silent, certain) == ((0, 600, "thin"), (0, 0, "enough"))
    assert (alone.order_evidence, shares(alone)) == ("thin", [None] * 5)


@pytest.mark.parametrize("dated, evidence", [("a", "enough"), ("b", "thin")])
def test_a_date_read_as_midnight_is_thin_if_that_moves_it(
    tmp_path, database_url, caplog, dated, evidence
):
    day = datetime(2024, 5, 6)
    events = [
        (case, step, day + timedelta(days=case, hours=0 if step == dated else 9 + place))
        for case in range(20)
        for place, step in enumerate("abc" if case % 4 else "acb")
    ]
    log = pd.DataFrame(events, columns=["case_id", "activity", "timestamp"])
    poconf_db.ingest(log, log="log", database=database_url)
    model = write_pnml(net_of_words("abc"), tmp_path / "model.pnml")
    assert (
        poconf_db.analyze("log", model, workers=0, database=database_url).order_evidence == evidence
    )
    assert ("model.pnml --midnight day" in caplog.text) == (evidence == "thin")
