"""`--append --replace-cases`."""

import random

import psycopg
import pytest

import poconf_db
from poconf_db import InputError
from tests.support.ingesting import HEADER, csv_text, xes_event, xes_log, xes_trace
from tests.support.processes import await_blocked, family, kill_all, running
from tests.support.servers import rows
from tests.support.workloads import results, write_model

DAY = "2024-03-14"
CORRECT = {"append": True, "replace_cases": True}
FIRST = csv_text(
    f"1,a,{DAY} 09:00+02:00,gold,x",
    f"1,typo,{DAY} 10:00+02:00,,",
    f"1,e,{DAY} 12:00+02:00,,",
    f"2,a,{DAY} 09:00+02:00,basic,",
    header=f"{HEADER},case:tier,case:shop",
)
SECOND = csv_text(
    f"1,a,{DAY} 09:00+02:00,silver",
    f"1,b,{DAY} 11:00+02:00,",
    f"1,e,{DAY} 12:00+02:00,",
    header=f"{HEADER},case:tier",
)


def analyze(store, name=None, **options):
    options |= {"estimator": "uniform", "workers": 0, "database": store.database}
    return poconf_db.analyze(name or store.name, write_model(store.folder), **options)


def test_a_case_is_replaced_whole_and_earlier_analyses_keep_it(store, caplog):
    store.ingest(FIRST)
    first = analyze(store)
    before = poconf_db.explain(first, "1", database=store.database)
    result = store.ingest(SECOND, **CORRECT)
    assert (result.event_count, result.added_event_count, result.replaced_event_count) == (4, 3, 3)
    assert [event[:2] for event in store.events()] == [("2", "a"), *(("1", each) for each in "abe")]
    assert store.cases() == {"1": {"tier": "silver"}, "2": {"tier": "basic"}}
    assert poconf_db.explain(first, "1", database=store.database) == before
    spans = """
        SELECT c.event_count, (ended_at - started_at)::text, min(local_time)::text
        FROM poconf.cases c JOIN poconf.events USING (log_name, case_id)
        WHERE log_name = %s AND case_id = '1' GROUP BY 1, 2
    """
    assert rows(store.database.url, spans, store.name) == [(3, "03:00:00", f"{DAY} 09:00:00")]

    caplog.clear()
    analyze(store)
    assert "typo" not in caplog.text
    store.ingest(csv_text(f"3,c,{DAY}"), append=True)
    assert store.profile().activity_count == 4
    store.ingest(FIRST, **CORRECT)
    assert store.profile().activity_count == 4 and store.cases()["1"]["shop"] == "x"
    analyze(store)
    assert "typo" in caplog.text


def test_the_flag_is_named_when_stored_events_are_missing_and_then_mends_the_log(store, caplog):
    store.ingest(FIRST)
    store.ingest(csv_text(f"1,f,{DAY} 13:00+02:00"), append=True)
    assert "--replace-cases" not in caplog.text
    store.ingest(SECOND, append=True, skip_known=True)
    assert "1 stored events lie within" in caplog.text and "--replace-cases" in caplog.text
    assert store.ingest(SECOND, **CORRECT).event_count == 4
    with pytest.raises(InputError, match="with --append, and without --skip-known"):
        store.ingest(SECOND, replace_cases=True)


@pytest.mark.parametrize("seed", range(3))
def test_any_mix_of_appends_corrections_and_refreshes_equals_a_full_analysis(store, seed):
    rng, log = random.Random(seed), {}

    def export(cases):
        return xes_log(
            *(
                xes_trace(case, *(xes_event(name, f"{DAY}T{hour}:00:00Z") for name, hour in events))
                for case, events in cases.items()
            )
        )

    def load(case_count, sizes, **options):
        cases = {
            str(case): [
                (rng.choice("abcde"), rng.randint(10, 13)) for _ in range(rng.choice(sizes))
            ]
            for case in rng.sample(range(12), case_count)
        }
        store.ingest(export(cases), **options)
        for case, events in cases.items():
            log[case] = events if "replace_cases" in options else log.get(case, []) + events

    load(8, [3, 5])
    line = [analyze(store)]
    kept = results(store.database.url, line[0].analysis_id)
    for _ in range(3):
        for _ in range(rng.randint(1, 2)):
            sizes, options = rng.choice(
                [([0], CORRECT), ([0, 2, 4], CORRECT), ([1], {"append": True})]
            )
            load(rng.randint(1, 4), sizes, **options)
        line.append(poconf_db.refresh(line[-1], workers=0, database=store.database))

    final = store.ingest(export(log), log=f"{store.name} anew")
    assert store.profile().event_count == final.event_count
    figures = """
        SELECT case_id, event_count, round(expected_fitness::numeric, 9), min_fitness, max_fitness,
            round(conformance_probability::numeric, 9)
        FROM poconf.case_results WHERE analysis_id = %s ORDER BY case_id
    """
    refreshed, anew = (
        rows(store.database.url, figures, each.analysis_id)
        for each in (line[-1], analyze(store, final.log_name))
    )
    assert refreshed == anew and len(anew) == len(log)
    assert results(store.database.url, line[0].analysis_id) == kept


def test_a_killed_correction_stores_nothing_and_the_next_says_that_it_waits(store):
    store.ingest(FIRST)
    before = store.row_counts(), store.events(), store.cases()
    (path := store.folder / "second.csv").write_text(SECOND)
    url, command = store.database.url, ("ingest", path, "--log", store.name, "--append")
    with psycopg.connect(url) as holder:
        # A load writes this table last.
        holder.execute("LOCK poconf_store.log_load IN SHARE MODE")
        with running(url, *command, "--replace-cases") as first:
            await_blocked(url, 1)
            with running(url, *command) as second:
                assert "Waiting for it to end" in second.stderr.readline()
                kill_all([*family(first), *family(second)])
    assert (store.row_counts(), store.events(), store.cases()) == before
    assert store.ingest(path, **CORRECT).replaced_case_count == 1
