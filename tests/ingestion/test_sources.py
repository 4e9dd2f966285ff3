"""However a log arrives, its results are the same."""

import random
from datetime import datetime

import pandas as pd
import pytest

import poconf_db
from tests.support.ingesting import HEADER, write_workbook
from tests.support.logs import random_log, rows_of, write_csv, write_xes
from tests.support.nets import net_of, write_pnml

LOG = [case for case in random_log(random.Random(3), size=30) if case]
ROWS = rows_of(LOG)
FRAME = pd.DataFrame(
    [(case, activity, datetime.fromisoformat(time)) for case, activity, time in ROWS],
    columns=HEADER.split(","),
)
SHUFFLED = random.Random(0).sample(ROWS, len(ROWS))


def as_parquet(store, path):
    FRAME.to_parquet(path)
    store.ingest(path)


def as_workbook(store, path):
    cells = [[case, activity, time.replace(tzinfo=None)] for case, activity, time in FRAME.values]
    store.ingest(write_workbook(path, events=[list(FRAME.columns), *cells]))


def as_query(store, _):
    listed = ", ".join(f"('{case}', '{step}', timestamptz '{time}')" for case, step, time in ROWS)
    store.ingest(query=f"SELECT * FROM (VALUES {listed}) v ({HEADER})")


def in_halves(store, path):
    for half in SHUFFLED[::2], SHUFFLED[1::2]:
        store.ingest(write_csv(path, half), append=True)


FORMS = {
    "csv": lambda store, path: store.ingest(write_csv(path, ROWS)),
    "shuffled rows": lambda store, path: store.ingest(write_csv(path, SHUFFLED)),
    "frame": lambda store, _: store.ingest(FRAME),
    "parquet": as_parquet,
    "xlsx": as_workbook,
    "query": as_query,
    "appended halves": in_halves,
}


@pytest.fixture(scope="module")
def estimates(shared_database, tmp_path_factory):
    net = net_of(zip("abcde", [[0], [2], [3], [4], [5]], [[2], [3], [4], [5], [1]], strict=True))
    model = write_pnml(net, tmp_path_factory.mktemp("model") / "net.pnml")

    def of(log):
        analysis = poconf_db.analyze(log, model, workers=0, database=shared_database)
        cases = analysis.case_results().set_index("case_id").sort_index()
        deviations = analysis.case_deviations().set_index(["case_id", "activity", "kind"])
        measures = ["expected_fitness", "conformance_probability", "min_fitness", "max_fitness"]
        return cases[["started_at", *measures]], deviations[["expected_count"]].sort_index()

    return of


@pytest.fixture(scope="module")
def from_xes(shared_database, estimates, tmp_path_factory):
    path = write_xes(tmp_path_factory.mktemp("log") / "original.xes", LOG)
    poconf_db.ingest(path, database=shared_database)
    cases, deviations = estimates("original")
    assert (cases.min_fitness < cases.max_fitness).any()
    return cases, deviations


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_estimates_of_the_xes_log(store, tmp_path, estimates, from_xes, form):
    FORMS[form](store, tmp_path / "log")
    for found, expected in zip(estimates(store.name), from_xes, strict=True):
        pd.testing.assert_frame_equal(found, expected, rtol=1e-12)
