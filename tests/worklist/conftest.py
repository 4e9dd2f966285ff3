"""Orders that should go Open, Check, Pay. The tests share one database, each with its own log."""

import csv
import io
from dataclasses import dataclass
from datetime import datetime, timedelta
from uuid import uuid4

import openpyxl
import pytest

import poconf_db
from tests.support.nets import net_of, write_pnml
from tests.support.servers import new_database, rows
from tests.support.stores import Store

STEPS = {"o": "Open", "c": "Check", "p": "Pay"}


def table_of(cases, start="2024-01-05T09:00+01:00", **attributes):
    """A case is a text such as `o cp`: a letter an event, with a day between the words."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(["case_id", "activity", "timestamp", *(f"case:{key}" for key in attributes)])
    for case_id, words in cases.items():
        for day, word in enumerate(words.split(" ")):
            time = (datetime.fromisoformat(start) + timedelta(days=day)).isoformat()
            writer.writerows([case_id, STEPS[step], time, *attributes.values()] for step in word)
    return text.getvalue()


@dataclass
class Desk(Store):
    @property
    def model(self):
        steps = [(label, [i], [i + 1]) for i, label in enumerate(STEPS.values())]
        return write_pnml(net_of(steps, [0], [3]), self.folder / "orders.pnml")

    def analyze(self, cases=None, **options):
        """With `cases`, of a log that holds these alone."""
        if cases:
            self.ingest(table_of(cases), replace=True)
        options = {"model": self.model, "estimator": "uniform", "workers": 0} | options
        return poconf_db.analyze(self.name, database=self.database, **options)

    def review(self, case=None, as_=None, **options):
        options = ({"check": "model", "as_": as_} if case else {}) | options
        return poconf_db.review(self.name, case, database=self.database, **options)

    def state(self, analysis, *columns):
        """By case, these columns of its exceptions."""
        query = (
            f"SELECT case_id, {', '.join(columns)} FROM poconf.exceptions WHERE analysis_id = %s"
        )
        found = rows(self.database.url, query, analysis.analysis_id)
        return {row[0]: row[1:] if len(columns) > 1 else row[1] for row in found}

    def reviews(self):
        query = "SELECT case_id, review, note FROM poconf.reviews WHERE log_name = %s"
        return rows(self.database.url, f"{query} ORDER BY reviewed_at, case_id", self.name)

    def workpaper(self, analysis, ending=".xlsx"):
        path = self.folder / f"{uuid4().hex}{ending}"
        return poconf_db.export(analysis, path, what="exceptions").path


def fill_in(path, edits):
    """Sets cells, by case and column."""
    book = openpyxl.load_workbook(path)
    header, *lines = book["Exceptions"].iter_rows()
    places = {cell.value: place for place, cell in enumerate(header)}
    for line in lines:
        for column, value in edits.get(line[places["case_id"]].value, {}).items():
            line[places[column]].value = value
            line[places[column]].data_type = "s"
    book.save(path)
    return path


@pytest.fixture(scope="session")
def worklist_database(server_url, template_url):
    with new_database(server_url, template_url=template_url) as url, poconf_db.connect(url) as db:
        yield db


@pytest.fixture
def desk(worklist_database, tmp_path):
    return Desk(worklist_database, uuid4().hex, tmp_path)


@pytest.fixture
def cli(bare_cli, worklist_database, monkeypatch):
    monkeypatch.setenv("POCONF_DATABASE_URL", worklist_database.url)
    return bare_cli
