"""order_evidence, the ties at fault, and the deviations that rest on them."""

import pytest

import poconf_db
from poconf_db.store.results.thin_ties import order_lists, read_thin_ties
from tests.support.logs import rows_of, sets, write_csv
from tests.support.nets import net_of, write_pnml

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
        return read_thin_ties(connection, analysis.analysis_id)


def doubtful(analysis):
    return dict(analysis.deviation_hotspots().groupby("activity").is_doubtful.all())


@pytest.mark.parametrize("estimator", ["learned", "guided", "uniform", "2gram"])
def test_a_pair_that_always_ties_is_thin(analyze, engine, estimator):
    analysis = analyze({"a bc d e f g": 90, "a d e f g": 10}, estimator=estimator)
    assert analysis.order_evidence == "thin"
    ties, known_order = thin_ties(engine, analysis)
    assert [tie[:4] for tie in ties] == [("c", "b", 90, 0)]
    assert known_order == [("c", "b")]


def test_a_tie_that_repeats_shows_no_order(analyze, engine):
    analysis = analyze({"a bc d e f g": 90, "a bc bc d e f g": 60})
    assert [tie[:4] for tie in thin_ties(engine, analysis).ties] == [("c", "b", 150, 0)]


def test_the_offered_lists_settle_it(analyze, engine):
    log = {"a bcde f g": 100}
    analysis = analyze(log)
    known_order = thin_ties(engine, analysis).known_order
    assert known_order == [("c", "b", "d", "e")]
    settled = analyze(log, known_order=known_order)
    assert (settled.order_evidence, settled.expected_fitness) == ("enough", 1)


def test_cases_to_learn_from_settle_it(analyze):
    analysis = analyze({"a bc d e f g": 500}, precise={"a c b d e f g": 50}, learn_from="precise")
    assert analysis.order_evidence == "enough"
    assert analysis.conformance_probability > 0.97


def test_a_violation_that_the_log_shows_is_not_in_doubt(analyze, engine):
    analysis = analyze({"a bc d e f g": 800, "a c b d e f g": 120, "a b c d e f g": 80})
    assert analysis.conformance_probability == pytest.approx(0.6, abs=0.03)
    assert analysis.order_evidence == "enough"
    assert thin_ties(engine, analysis) == ([], [])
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
    assert analysis.conformance_probability > 0.7
    assert analysis.order_evidence == "thin"


@pytest.mark.parametrize(
    "pairs, given, lists",
    [
        (["bc", "ab", "ac", "xy"], [], {"abc", "xy"}),
        (["ab", "bc", "ca"], [], {"abc"}),
        (["ab", "cd"], ["bxa"], {"cd"}),
        (["ab", "ac"], [], {"ab", "ac"}),
    ],
)
def test_lists_never_contradict(pairs, given, lists):
    assert set(map("".join, order_lists(map(tuple, pairs), given))) == lists
