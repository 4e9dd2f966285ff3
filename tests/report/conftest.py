"""The tests here share one database. Each has a log of its own name."""

import html
import re
from dataclasses import dataclass
from uuid import uuid4

import pytest

import poconf_db
from poconf_db.models.writing import to_pnml
from tests.support.logs import write_xes
from tests.support.nets import net_of
from tests.support.servers import new_database
from tests.support.stores import Store


def lines_of(cli, analysis):
    """The summary, with single spaces."""
    text = cli("status", analysis.analysis_id).stdout
    return [" ".join(line.split()) for line in text.splitlines()]


def page_text(analysis, folder):
    """The report's words, without its markup."""
    page = poconf_db.write_report(analysis, folder / "report.html").read_text(encoding="utf-8")
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", page.partition("<body>")[2])).split())


@dataclass
class Bench(Store):
    def add(self, log, **options):
        """Ingests a list of cases as `tests.support.logs` describes them."""
        return self.ingest(write_xes(self.folder / f"{uuid4().hex}.xes", log), **options)

    def analyze(self, model="abcd", **options):
        """The model is a net, or activities in a row."""
        if not hasattr(model, "places"):
            steps = [(label, [i], [i + 1]) for i, label in enumerate(model)]
            model = net_of(steps, [0], [len(steps)])
        path = self.folder / "model.pnml"
        path.write_bytes(to_pnml(model))
        return poconf_db.analyze(self.name, path, workers=0, database=self.database, **options)


@pytest.fixture(scope="session")
def report_database(server_url, template_url):
    with new_database(server_url, template_url=template_url) as url, poconf_db.connect(url) as db:
        yield db


@pytest.fixture
def bench(report_database, tmp_path):
    return Bench(report_database, uuid4().hex, tmp_path)


@pytest.fixture
def cli(bare_cli, report_database, monkeypatch, tmp_path):
    monkeypatch.setenv("POCONF_DATABASE_URL", report_database.url)
    monkeypatch.chdir(tmp_path)
    return bare_cli
