import pytest

from poconf_db.api.work import resume
from tests.support.servers import new_database
from tests.support.workloads import CASES, queue_analysis, results


@pytest.fixture(scope="session")
def calm(server_url, template_url, tmp_path_factory):
    """The results of `queue_analysis` when nothing gets in its way."""
    with new_database(server_url, template_url=template_url) as url:
        resume(queue_analysis(url, tmp_path_factory.mktemp("calm")), workers=0, database=url)
        found = results(url, 1)
    assert len(found["case_results"]) == CASES
    return found


@pytest.fixture(autouse=True)
def _patience(monkeypatch):
    """On a busy machine, a worker that is only slow must not be taken for a lost one."""
    monkeypatch.setenv("POCONF_STALL_SECONDS", "60")
