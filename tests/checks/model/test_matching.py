"""A workflow engine also logs the events and gateways that a case passes."""

import pytest

import poconf_db
from tests.support.model_files import bpmn, element, flow

DIAGRAM = flow(
    "start>A>xor>s>wait>end",
    start=element("startEvent", name="Order in"),
    xor=element("exclusiveGateway", name="In&#10;stock?"),
    s=element("subProcess", flow("B"), name="Shipping"),
    wait=element("intermediateCatchEvent", name="A"),
    end=element("endEvent", name="Done"),
)


def history(**cases):
    lines = [
        f"{case},{activity},2024-03-01 10:{minute:02}"
        for case, activities in cases.items()
        for minute, activity in enumerate(activities.split(","))
    ]
    return "\n".join(["case,activity,timestamp", *lines])


@pytest.fixture
def analyze(store):
    (store.folder / "m.bpmn").write_text(bpmn(DIAGRAM))
    own = {"estimator": "uniform", "workers": 0, "database": store.database}
    return lambda **options: poconf_db.analyze(store.name, store.folder / "m.bpmn", **own | options)


def test_they_are_left_out_of_the_analysis_its_refresh_and_its_export(store, analyze, caplog):
    store.ingest(history(x="Order in,A,In stock?,B,Done", y="Order in,B"))
    first = analyze()
    assert "Left out 4 events" in caplog.text and "'Done', 'In stock?', 'Order in'" in caplog.text
    assert "Only in the log" not in caplog.text and "--lifecycle" not in caplog.text
    assert list(first.case_results().expected_fitness) == pytest.approx([1, 2 / 3])

    store.ingest(history(z="A,Shipping,B,Done"), append=True)
    fresh = poconf_db.refresh(first, workers=0)
    assert list(fresh.case_results().expected_fitness) == pytest.approx([1, 2 / 3, 1])
    assert poconf_db.export(fresh, store.folder / "log.xes").row_count == 5


def test_an_end_event_can_tell_which_cases_are_finished(store, analyze):
    store.ingest(history(x="Order in,A,B,Done", y="Order in,A", z="A,Done"))
    results = analyze(end=["Done"]).case_results()
    assert list(results.is_running) == [False, True, False]
    assert list(results.expected_fitness) == pytest.approx([1, 1, 2 / 3])


def test_a_log_of_nothing_else_is_refused(store, analyze):
    store.ingest(history(x="Order in,Done"))
    with pytest.raises(poconf_db.InputError, match="only the model's events and gateways"):
        analyze()


def test_a_rule_sees_the_events_that_it_names(store, analyze):
    store.ingest(history(x="Order in,A,In stock?,B", y="A,B"))
    (store.folder / "rules.csv").write_text("activity,rule,other\nA,preceded by,Order in\n")
    analysis = analyze(rules=store.folder / "rules.csv")
    assert analysis.conformance_probability == 1
    assert list(analysis.rule_results().violated_case_count) == [1]
