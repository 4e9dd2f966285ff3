import pytest

import poconf_db
from poconf_db.analysis import head_start
from poconf_db.checks.model import solvers
from tests.support.workloads import results, write_log, write_model


def out_of_memory(*_):
    raise MemoryError


@pytest.mark.parametrize("broken", [head_start, solvers])
def test_planning_and_the_workers_train_alike(database_url, tmp_path, monkeypatch, broken):
    poconf_db.ingest(write_log(tmp_path), database=database_url)
    options = {"model": write_model(tmp_path), "database": database_url}
    queued = poconf_db.analyze("orders", detach=True, **options)
    poconf_db.resume(queued, workers=0)

    monkeypatch.setattr(broken, "weights_from", out_of_memory)
    found = poconf_db.analyze("orders", workers=0, **options)
    assert found.failed_case_count == 0
    assert results(database_url, found.analysis_id) == results(database_url, queued.analysis_id)


def test_an_interrupt_during_training_names_the_way_on(database_url, tmp_path, monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    poconf_db.ingest(write_log(tmp_path), database=database_url)
    monkeypatch.setattr(head_start, "weights_from", interrupted)
    with pytest.raises(KeyboardInterrupt, match="poconf-db resume 1"):
        poconf_db.analyze("orders", write_model(tmp_path), workers=0, database=database_url)
    assert poconf_db.resume(1, workers=0, database=database_url).status == "done"
