import random
from datetime import UTC, datetime, timedelta

import poconf_db
from poconf_db.checks.model import matching
from tests.support.logs import write_csv
from tests.support.servers import rows
from tests.support.workloads import write_log, write_model


def test_a_model_is_compiled_once_for_a_database(database_url, tmp_path, monkeypatch):
    compile_model, seen = matching.compile_model, []
    monkeypatch.setattr(
        matching,
        "compile_model",
        lambda net: seen.append(net) or compile_model(net),
    )
    poconf_db.ingest(write_log(tmp_path), database=database_url)
    for _ in range(2):
        poconf_db.analyze("orders", write_model(tmp_path), detach=True, database=database_url)
    assert len(seen) == 1


def test_every_case_of_a_long_log_keeps_its_own_shape_and_start(
    database_url, tmp_path, monkeypatch
):
    """Cases are planned in bundles of neighbours, and the slices cut across those."""
    monkeypatch.setattr("poconf_db.store.analyses.shapes._EVENTS_PER_SLICE", 3_000)
    rng, first = random.Random(3), datetime(2024, 1, 1, 1, tzinfo=UTC)
    cases = {str(n): (first + timedelta(seconds=n), rng.randint(1, 3)) for n in range(5_000)}
    events = [
        (case, "abc"[step], (start + timedelta(hours=step)).isoformat())
        for case, (start, length) in cases.items()
        for step in range(length)
    ]
    poconf_db.ingest(write_csv(tmp_path / "orders.csv", events), database=database_url)
    poconf_db.analyze("orders", write_model(tmp_path), workers=0, database=database_url)
    found = rows(database_url, "SELECT case_id, started_at, event_count FROM poconf.case_results")
    assert sorted(found) == sorted((case, *facts) for case, facts in cases.items())
