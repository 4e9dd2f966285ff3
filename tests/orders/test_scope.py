"""--where, held to a log of those cases alone."""

import random

import pandas as pd
import pytest

import poconf_db
from poconf_db.errors import InputError
from tests.support import nets
from tests.support.logs import random_log, rows_of, write_csv

RULES = pd.DataFrame(
    [("a", "followed by", "b"), ("c", "directly preceded by", "b|x"), ("d", "last", None)],
    columns=["activity", "rule", "other"],
)
WHERE = "plant in (A, B) and not activity = a0"


def table(seed):
    """Only the cases outside the scope have `a0`, which would shift the codes of the rest."""
    rng = random.Random(seed)
    log = [case for case in random_log(rng, 40) if case]
    log += [[["a"], ["a0", "b"]], [["a0"]]]
    plants = [rng.choice("ABC") for _ in log]
    rows = [(*row, plants[int(row[0][1:])]) for row in rows_of(log)]
    outside = {case for case, activity, _, plant in rows if plant == "C" or activity == "a0"}
    return rows, [row for row in rows if row[0] not in outside]


@pytest.fixture
def logs(store):
    def ingest(rows, part, **options):
        path = write_csv(store.folder / "log.csv", rows, "case:plant")
        store.ingest(path, log=f"{store.name} {part}", **options)
        return f"{store.name} {part}"

    return ingest


def rounded(cell):
    return round(cell, 9) if isinstance(cell, float) else cell


def results(analysis, database):
    found = {}
    for relation in "case_results", "case_deviations", "case_rule_results", "rule_results":
        query = f"SELECT * FROM poconf.{relation} WHERE analysis_id = {analysis.analysis_id}"
        frame = poconf_db.query(query, database=database)
        frame = frame.drop(columns=["analysis_id", "log_name", "position"], errors="ignore")
        found[relation] = sorted(frame.map(rounded).astype(str).fillna("").values.tolist())
    assert found["case_rule_results"]
    return found, analysis.case_count, analysis.uncertain_case_count


@pytest.mark.parametrize(
    ("seed", "has_model", "options"),
    [
        (0, True, {}),
        (1, False, {"estimator": "2gram", "end": ["e"]}),
        (2, True, {"known_order": ["a,b"], "estimator": "weak-order"}),
    ],
)
def test_it_equals_a_log_of_those_cases(store, logs, seed, has_model, options):
    whole, part = map(logs, table(seed), ("whole", "part"))
    net = nets.write_pnml(nets.random_net(random.Random(seed)), store.folder / "net.pnml")
    options = options | {"rules": RULES, "workers": 0, "database": store.database}
    scoped, alone = (
        poconf_db.analyze(log, net if has_model else None, where=where, **options)
        for log, where in ((whole, WHERE), (part, None))
    )
    assert results(scoped, store.database) == results(alone, store.database)


def test_profile_and_discover(store, logs):
    whole, part = map(logs, table(0), ("whole", "part"))
    found = []
    for log, where in (whole, WHERE), (part, None):
        options = {"where": where, "database": store.database}
        mined = poconf_db.discover(log, store.folder / "mined.pnml", **options)
        sizes = mined.case_count, mined.activity_count, mined.transition_count
        found.append((vars(poconf_db.profile(log, **options)) | {"log_name": ""}, sizes))
    assert found[0] == found[1]


def test_a_refresh_applies_the_condition_anew(store, logs):
    rows, _ = table(0)
    log = logs(rows[:-20], "whole")
    options = {"where": WHERE, "name": "North", "estimator": "uniform", "rules": RULES}
    shared = {"workers": 0, "database": store.database}
    first = poconf_db.analyze(log, **options, **shared)
    # Some cases move into the scope, and some out of it.
    plants = {case: "A" if plant == "C" else "C" for case, *_, plant in rows[:30]}
    moved = [(case, "e", "2025-01-01", plant) for case, plant in plants.items()]
    logs(
        rows[-20:] + [(*row[:2], f"{row[2]}T00:00Z", row[3]) for row in moved], "whole", append=True
    )
    refreshed = poconf_db.refresh(first.analysis_id, **shared)
    full = poconf_db.analyze(log, **options, **shared)
    assert results(refreshed, store.database) == results(full, store.database)
    assert results(refreshed, store.database) != results(first, store.database)
    assert refreshed.model_name == "North"


def test_only_a_named_scope_stands_in_the_latest_views(store, logs):
    log = logs(table(0)[0], "whole")
    options = {"where": WHERE, "rules": RULES, "estimator": "uniform", "workers": 0}
    for name in "North", None:
        poconf_db.analyze(log, name=name, **options, database=store.database)
    query = f"SELECT model_name FROM poconf.latest_analyses WHERE log_name = '{log}'"
    assert poconf_db.query(query, database=store.database).model_name.tolist() == ["North"]


def test_a_deadline_is_judged_at_the_whole_logs_last_time(store):
    store.ingest("case,activity,time,plant\n1,a,2024-01-01,A\n2,a,2024-03-01,B\n")
    rules = pd.DataFrame([{"activity": "a", "rule": "followed by", "other": "b", "within": "9d"}])
    options = {"rules": rules, "estimator": "uniform", "workers": 0, "database": store.database}
    analysis = poconf_db.analyze(store.name, where="plant = A", **options)
    query = (
        f"SELECT verdict FROM poconf.case_rule_results WHERE analysis_id = {analysis.analysis_id}"
    )
    assert poconf_db.query(query, database=store.database).verdict.tolist() == ["violated"]


@pytest.mark.parametrize(
    ("where", "message"),
    [
        ("plant = a", "The commonest values of 'plant' are 'B', 'A'."),
        ("plnt = A", "no attribute 'plnt'. Did you mean 'plant'?"),
        ("activity = c", "The commonest values of 'activity' are 'a', 'b'."),
        ("started_at > 2024-01-02", "Its times run from 2024-01-01 to 2024-01-03."),
        ("plant A", "--where: expected one of"),
        ("", "--where: expected the name"),
    ],
)
def test_refusals(store, where, message):
    store.ingest("case,activity,time,plant\n1,a,2024-01-01,A\n2,a,2024-01-02,B\n2,b,2024-01-03,B\n")
    with pytest.raises(InputError, match=message):
        store.profile(where=where)
