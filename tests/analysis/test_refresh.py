"""A refresh gives what a full analysis would, and redoes only what has changed."""

import random
from datetime import datetime, timedelta

import psycopg
import pytest
from pytest import approx

import poconf_db
from tests.support.logs import write_csv
from tests.support.processes import await_blocked, family, kill_all, running
from tests.support.servers import rows
from tests.support.workloads import results, write_model


def export_rows(seed=1, cases=60):
    """Events in the order of time, so that a later export goes on with earlier cases."""
    rng, events = random.Random(seed), []
    for case in range(cases):
        at = datetime(2024, 1, 1) + timedelta(hours=6 * case)
        for activity in ["a", *rng.choices("bcd", k=rng.randint(1, 5)), "e"]:
            at += timedelta(hours=rng.choice([0, 0, 6, 24]))
            events.append((f"c{case}", activity, at.isoformat()))
    return sorted(events, key=lambda event: event[2])


EVENTS = export_rows()
EARLY, LATE = EVENTS[:-30], EVENTS[-30:]


@pytest.fixture
def nightly(database_url, tmp_path):
    class Nightly:
        url = database_url

        def ingest(self, events, log="orders", **options):
            path = write_csv(tmp_path / "export.csv", events)
            poconf_db.ingest(path, log=log, database=self.url, **options)

        def analyze(self, **options):
            model = write_model(tmp_path)
            return poconf_db.analyze("orders", model, workers=0, database=self.url, **options)

        def refresh(self, analysis):
            return poconf_db.refresh(analysis, workers=0, database=self.url)

        def results(self, analysis):
            return results(self.url, analysis.analysis_id)

        def cases_solved(self, analysis):
            query = "SELECT sum(case_count) FROM poconf_store.batch WHERE analysis_id = %s"
            return rows(self.url, query, analysis.analysis_id)[0][0] or 0

    found = Nightly()
    found.ingest(EARLY)
    return found


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"granularity": "day", "method": "sample"},
        {"midnight": "day", "known_order": ["b,c"], "end": ["e"], "costs": {"d": (0, 3)}},
    ],
)
def test_under_uniform_it_equals_a_full_analysis(nightly, options):
    first = nightly.analyze(estimator="uniform", **options)
    before = nightly.results(first)
    nightly.ingest(LATE, append=True)
    refreshed = nightly.refresh(first)
    expected = nightly.results(nightly.analyze(estimator="uniform", **options))
    assert nightly.results(refreshed) == expected != before
    assert 0 < nightly.cases_solved(refreshed) <= len({case for case, _, _ in LATE})
    assert nightly.results(first) == before
    poconf_db.delete_analysis(first)
    assert nightly.results(refreshed) == expected
    assert poconf_db.explain(refreshed, "c0").case_id == "c0"


@pytest.mark.parametrize(
    ("events", "how"),
    [
        ([("c0", "added", "2025-01-01T00:00:00"), *LATE], {"append": True}),
        (EVENTS[::-1], {"replace": True}),
    ],
    ids=["a new activity", "a replaced log"],
)
def test_it_follows_any_change_of_the_log(nightly, events, how):
    first = nightly.analyze(estimator="uniform")
    nightly.ingest(events, **how)
    expected = nightly.results(nightly.analyze(estimator="uniform"))
    assert nightly.results(nightly.refresh(first)) == expected


def test_with_nothing_new_there_is_nothing_to_solve(nightly):
    first = nightly.analyze()
    before = nightly.results(first)
    refreshed = nightly.refresh(first)
    assert (nightly.results(refreshed), nightly.cases_solved(refreshed)) == (before, 0)
    poconf_db.delete_analysis(refreshed)
    assert nightly.results(first) == before


def test_the_same_id_each_night_builds_on_the_last_refresh(nightly):
    first = nightly.analyze()
    nightly.ingest(LATE, append=True)
    assert nightly.cases_solved(nightly.refresh(first)) > 0
    assert nightly.cases_solved(nightly.refresh(first)) == 0


@pytest.mark.parametrize("estimator", ["learned", "weak-order", "2gram"])
def test_it_keeps_the_estimator_and_says_when_to_train_again(nightly, estimator, caplog):
    def case(name, *hours):
        return [(name, a, f"2024-03-01T{h:02}:00:00") for a, h in zip("abce", hours, strict=True)]

    nightly.ingest(case("tied", 1, 2, 2, 3), append=True)
    first = nightly.analyze(estimator=estimator)
    nightly.ingest(LATE, append=True)
    caplog.clear()
    nightly.refresh(first)
    assert "train it again" not in caplog.text

    swapped = [event for n in range(50) for event in case(f"s{n}", 1, 3, 2, 4)]
    nightly.ingest([*swapped, ("new", "A", "2024-03-01T01:00:00")], append=True)
    conforming = [
        poconf_db.explain(one, "tied").conformance_probability
        for one in (first, nightly.refresh(first), nightly.analyze(estimator=estimator))
    ]
    assert conforming[1] == approx(conforming[0]) and conforming[2] < conforming[0] - 0.1
    assert "To train it again, run: poconf-db analyze orders --model" in caplog.text


def test_the_cases_learned_from_outlive_their_log(nightly):
    nightly.ingest(export_rows(2, 20), log="audit")
    first = nightly.analyze(learn_from="audit")
    assert (
        nightly.results(first)["case_results"] != nightly.results(nightly.analyze())["case_results"]
    )
    poconf_db.delete_log("audit", database=nightly.url)
    assert nightly.results(nightly.refresh(first)) == nightly.results(first)


def test_a_refresh_that_is_killed_loses_nothing(nightly, cli):
    first = nightly.analyze(estimator="uniform")
    before = nightly.results(first)
    nightly.ingest(LATE, append=True)
    with psycopg.connect(nightly.url) as holder:
        holder.execute("LOCK poconf_store.batch IN SHARE MODE")
        with running(nightly.url, "refresh", "latest", "--detach") as process:
            await_blocked(nightly.url, 1)
            kill_all(family(process))
    assert [one.analysis_id for one in poconf_db.list_analyses(database=nightly.url)] == [1]
    assert nightly.results(first) == before

    # Nor does one that was planned and never finished get in the way of the next.
    assert cli("refresh", "latest", "--detach", "--json").json["status"] == "queued"
    outcome = cli("refresh", "latest", "--workers", 0, "--fail-under", 1, "--json")
    assert outcome.status == 3
    expected = nightly.results(nightly.analyze(estimator="uniform"))
    assert results(nightly.url, outcome.json["analysis_id"]) == expected


def test_keep_deletes_only_older_refreshes_of_that_analysis(nightly, cli):
    def left_after(*words):
        assert cli("refresh", *words, "--workers", 0).status == 0
        return [one.analysis_id for one in poconf_db.list_analyses(database=nightly.url)]

    nightly.analyze(estimator="uniform")
    nightly.refresh(nightly.analyze(estimator="uniform"))
    assert left_after(1, "--keep", 2) == [1, 2, 3, 4]
    assert left_after(1, "--detach") == [1, 2, 3, 4, 5]
    assert left_after(1, "--keep", 2) == [1, 2, 3, 4, 5, 6]
    assert left_after(1, "--keep", 2) == [1, 2, 3, 5, 6, 7]
    assert left_after(7, "--keep", 1) == [1, 2, 3, 5, 6, 7, 8]
    assert left_after("latest", "--keep", 1) == [1, 2, 3, 5, 9]
    assert cli("refresh", 1, "--keep", 0).status == 2


def test_learned_stores_the_2grams_and_a_refresh_keeps_those_of_its_training(nightly):
    def counts(analysis):
        query = (
            "SELECT at_start, activities, case_count FROM poconf.ngram_counts"
            " WHERE analysis_id = %s ORDER BY 1, 2"
        )
        return rows(nightly.url, query, analysis.analysis_id)

    first = nightly.analyze()
    assert counts(first) == counts(nightly.analyze(estimator="2gram")) != []
    nightly.ingest(LATE, append=True)
    assert counts(nightly.refresh(first)) == counts(first) != counts(nightly.analyze())
