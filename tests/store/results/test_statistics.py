import pytest

import poconf_db
from tests.support.servers import rows
from tests.support.workloads import write_log, write_model


@pytest.mark.parametrize("view", ["events", "cases", "case_results"])
def test_the_planner_knows_the_size_of_a_new_log(view, database_url, tmp_path):
    """Taking it for one row would make users' joins quadratic."""
    poconf_db.ingest(write_log(tmp_path, 500), database=database_url)
    poconf_db.analyze("orders", write_model(tmp_path), workers=0, database=database_url)
    query = f"SELECT * FROM poconf.{view} WHERE log_name = 'orders'"
    [([plan],)] = rows(database_url, f"EXPLAIN (FORMAT json) {query}")
    assert plan["Plan"]["Plan Rows"] > len(rows(database_url, query)) / 3
