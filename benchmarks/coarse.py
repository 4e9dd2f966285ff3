"""Analyses public logs whose order is hidden, and compares each case with its true fitness.

    python -m benchmarks.coarse [public | coarse | taught | dates | wrong | LOG:UNIT[:MODEL] ...]

public, coarse: learned and guided beside the best order, with their order_evidence.
taught: bpi2012 by day, with 50 cases left out and learned from.
dates: each third of the activities in turn has only a date.
wrong: guided on a model in which two activities have changed places.
"""

import argparse
import logging
import random
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pandas as pd

import poconf_db
from benchmarks.accuracy import RUNS
from benchmarks.datasets import model_path, scratch_database, store_log
from poconf_db.cli.output import cell, say
from poconf_db.models.model_files import read_model
from poconf_db.models.writing import to_pnml
from tests.support.servers import rows

_RUNS = RUNS | {"coarse": "helpdesk:month bpi2012:hour bpi2012:day"}
_HEADER = "run | what | RMSE | mean fitness | true | deviating | true | order_evidence"
_EVENTS = """
    SELECT case_id, activity, (occurred_at AT TIME ZONE 'UTC') + utc_offset * interval '1 second'
    FROM poconf_store.log_event e
    JOIN poconf_store.log l USING (log_id)
    JOIN poconf_store.log_case USING (log_id, case_no)
    JOIN (SELECT log_id, activity_no, name AS activity FROM poconf_store.log_activity) a
        USING (log_id, activity_no)
    WHERE l.name = %s ORDER BY case_no, occurred_at, position
"""
_RESULTS = """
    SELECT
        case_id, is_uncertain, expected_fitness, conformance_probability, recorded_fitness,
        fitness_at_most
    FROM poconf.case_results WHERE analysis_id = %s
"""
_COLUMNS = ["case_id", "is_uncertain", "fitness", "conforms", "true", "best"]
# In each log, two activities that are often tied at that unit.
_SWAPPED = [
    ("helpdesk", "day", "Assign seriousness", "Take in charge ticket"),
    ("bpi2012", "minute", "A_SUBMITTED", "A_PARTLYSUBMITTED"),
    ("bpi2012", "hour", "A_SUBMITTED", "A_PARTLYSUBMITTED"),
]


class Bench:
    def __init__(self, database: poconf_db.Database, folder: Path) -> None:
        self._database, self._folder = database, folder

    def run(self, run: str) -> Iterator[list[object]]:
        log, unit, *model = run.split(":")
        path, options = model_path(*model or [log]), {"granularity": unit}
        if unit == "month":
            events = self._events(log)
            months = events.timestamp.dt.to_period("M").dt.start_time
            log, options = self._store(f"{log} by month", events.assign(timestamp=months)), {}
        for estimator in ("learned", "guided"):
            cases, evidence = self._analyze(log, path, estimator=estimator, **options)
            yield [run, estimator, *_scores(cases), evidence]
        best = cases.assign(fitness=cases.best, conforms=cases.best == 1)
        yield [run, "best order", *_scores(best)]

    def taught(self) -> Iterator[list[object]]:
        events = self._events("bpi2012")
        is_lent = events.case_id.isin(random.Random(50).sample(sorted(set(events.case_id)), 50))
        log, lent = self._store("rest", events[~is_lent]), self._store("lent", events[is_lent])
        found = self._analyze(log, model_path("bpi2012"), granularity="day", learn_from=lent)
        yield ["bpi2012:day", "learn from 50", *_scores(found[0]), found[1]]

    def dates(self) -> Iterator[list[object]]:
        """The RMSE is over all cases, because each way leaves other cases uncertain."""
        for log in ("helpdesk", "bpi2012"):
            events, model = self._events(log), model_path(log)
            true = self._analyze(log, model, estimator="uniform")[0].true
            names, runs = sorted(set(events.activity)), [{}, {"midnight": "day"}]
            for third in range(3):
                has_time = ~events.activity.isin(names[third::3])
                times = events.timestamp.where(has_time, events.timestamp.dt.normalize())
                cut = self._store(f"{log} with dates", events.assign(timestamp=times))
                # Cut to days, all three logs are the same.
                for options in runs if third else [{"granularity": "day"}, *runs]:
                    cases, evidence = self._analyze(cut, model, **options)
                    scores = _scores(cases.assign(true=true, is_uncertain=True))
                    yield [f"{log}, third {third + 1}", str(options), *scores, evidence]

    def wrong(self) -> Iterator[list[object]]:
        for log, unit, one, other in _SWAPPED:
            net, labels = read_model(model_path(log)).net, {one: other, other: one}
            steps = [replace(t, label=labels.get(t.label, t.label)) for t in net.transitions]
            path = self._folder / "wrong.pnml"
            path.write_bytes(to_pnml(replace(net, transitions=tuple(steps))))
            for estimator in ("learned", "guided"):
                cases, evidence = self._analyze(log, path, estimator=estimator, granularity=unit)
                yield [f"{log}:{unit}, wrong model", estimator, *_scores(cases), evidence]

    def _analyze(self, log: str, model: Path, **options: Any) -> tuple[pd.DataFrame, str | None]:
        self._ensure(log)
        found = poconf_db.analyze(log, model, workers=0, database=self._database, **options)
        results = rows(self._database.url, _RESULTS, found.analysis_id)
        return pd.DataFrame(results, columns=_COLUMNS).set_index("case_id"), found.order_evidence

    def _events(self, log: str) -> pd.DataFrame:
        """In their true order, with the times on the local clock."""
        self._ensure(log)
        events = rows(self._database.url, _EVENTS, log)
        return pd.DataFrame(events, columns=["case_id", "activity", "timestamp"])

    def _store(self, name: str, events: pd.DataFrame) -> str:
        poconf_db.ingest(events, log=name, replace=True, database=self._database)
        return name

    def _ensure(self, log: str) -> None:
        if log not in [one.log_name for one in poconf_db.list_logs(database=self._database)]:
            store_log(log, self._database)


def _scores(cases: pd.DataFrame) -> list[float]:
    errors = (cases.fitness - cases.true)[cases.is_uncertain]
    means = cases.fitness.mean(), cases.true.mean()
    return [(errors**2).mean() ** 0.5, *means, 1 - cases.conforms.mean(), (cases.true < 1).mean()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "parts", nargs="*", default=["public", "coarse", "taught", "dates", "wrong"]
    )
    parts = [run for name in parser.parse_args().parts for run in _RUNS.get(name, name).split()]
    logging.getLogger("poconf_db").setLevel(logging.ERROR)
    say(_HEADER)
    with scratch_database() as database, TemporaryDirectory() as folder:
        bench = Bench(database, Path(folder))
        for part in parts:
            for row in bench.run(part) if ":" in part else getattr(bench, part)():
                say(" | ".join(map(cell, row)))


if __name__ == "__main__":
    main()
