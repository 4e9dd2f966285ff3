"""Analyses public logs whose order is hidden, and compares each case with its true fitness.

    python -m benchmarks.coarse [held-out | tuned | taught | dates | wrong | LOG:UNIT[:MODEL] ...]

held-out, tuned: logs cut to minutes and up to months, under learned, and unless thin under guided.
taught: bpi2012 by day, with 50 cases left out and learned from.
dates: each third of the activities in turn has only a date.
wrong: guided on a model in which two activities have changed places.
"""

import argparse
import logging
import random
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import pandas as pd

import poconf_db
from benchmarks.accuracy import stored
from benchmarks.datasets import model_path, scratch_database
from poconf_db.cli.output import cell, say
from poconf_db.models.model_files import read_model
from poconf_db.models.writing import to_pnml
from tests.support.servers import rows

_UNITS = "minute", "hour", "day", "week", "month"
_RUNS = {
    # No constant of the range was chosen with these in view. Keep it so.
    "held-out": [
        *(
            f"{log}:{unit}"
            for log in ("sepsis", "bpi2014", "purchasing", "callcenter")
            for unit in _UNITS
        ),
        *(f"sepsis:{unit}:sepsis_normative" for unit in _UNITS),
        # It has dates alone, so the finer units would repeat a run.
        *(
            f"road_fines:{unit}{net}"
            for net in ("", ":road_fines_normative")
            for unit in _UNITS[2:]
        ),
    ],
    "tuned": [
        f"{log}:{unit}"
        for log in ("receipt", "helpdesk", "pizza", "permit", "bpi2012")
        for unit in _UNITS
    ],
}
# Of a log with more cases than the first, weeks and months take a sample of the second.
_LARGE, _SAMPLE = 10_000, 3_000
_HEADER = "run | what | RMSE | fitness | true | deviating | true | low | high | order_evidence"
_EVENTS = """
    SELECT case_id, activity, (occurred_at AT TIME ZONE 'UTC') + utc_offset * interval '1 second'
    FROM poconf_store.log_event e
    JOIN poconf_store.log l USING (log_id)
    JOIN poconf_store.log_case USING (log_id, case_no)
    JOIN (SELECT log_id, activity_no, name AS activity FROM poconf_store.log_activity) a
        USING (log_id, activity_no)
    WHERE l.name = %s ORDER BY case_no, occurred_at, sort_number, position
"""
_RESULTS = """
    SELECT
        case_id, is_uncertain, expected_fitness, conformance_probability, recorded_fitness
    FROM poconf.case_results WHERE analysis_id = %s
"""
_COLUMNS = ["case_id", "is_uncertain", "fitness", "conforms", "true"]
# In each log, two activities that are often tied at that unit.
_SWAPPED = [
    ("helpdesk", "day", "Assign seriousness", "Take in charge ticket"),
    ("bpi2012", "minute", "A_SUBMITTED", "A_PARTLYSUBMITTED"),
    ("bpi2012", "hour", "A_SUBMITTED", "A_PARTLYSUBMITTED"),
]


class Result(NamedTuple):
    run: str
    what: str
    rmse: float
    fitness: float
    true_fitness: float
    deviating: float
    true: float
    low: float
    high: float
    evidence: str


class Bench:
    def __init__(self, database: poconf_db.Database, folder: Path) -> None:
        self._database, self._folder = database, folder

    def run(self, run: str, *, is_brief: bool) -> Iterator[Result]:
        log, unit, *other = run.split(":")
        path, options = stored(log, self._database, self._folder), {"granularity": unit}
        if unit in ("week", "month"):
            events = self._events(log)
            if len(ids := sorted(set(events.case_id))) > _LARGE:
                events = events[events.case_id.isin(random.Random(0).sample(ids, _SAMPLE))]
            times = events.timestamp.dt.to_period(unit[0].upper()).dt.start_time
            log, options = self._store(f"{log} by {unit}", events.assign(timestamp=times)), {}
        path = model_path(*other) if other else path
        for estimator in ("learned", "guided"):
            cases, found = self._analyze(log, path, estimator=estimator, **options)
            yield _result(run, estimator, cases, found)
            if is_brief and found.order_evidence == "thin":
                return

    def taught(self) -> Iterator[Result]:
        events = self._events("bpi2012")
        is_lent = events.case_id.isin(random.Random(50).sample(sorted(set(events.case_id)), 50))
        log, lent = self._store("rest", events[~is_lent]), self._store("lent", events[is_lent])
        found = self._analyze(log, model_path("bpi2012"), granularity="day", learn_from=lent)
        yield _result("bpi2012:day", "learn from 50", *found)

    def dates(self) -> Iterator[Result]:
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
                    cases, found = self._analyze(cut, model, **options)
                    cases = cases.assign(true=true, is_uncertain=True)
                    yield _result(f"{log}, third {third + 1}", str(options), cases, found)

    def wrong(self) -> Iterator[Result]:
        for log, unit, one, other in _SWAPPED:
            stored(log, self._database, self._folder)
            net, labels = read_model(model_path(log)).net, {one: other, other: one}
            steps = [replace(t, label=labels.get(t.label, t.label)) for t in net.transitions]
            path = self._folder / "wrong.pnml"
            path.write_bytes(to_pnml(replace(net, transitions=tuple(steps))))
            for estimator in ("learned", "guided"):
                found = self._analyze(log, path, estimator=estimator, granularity=unit)
                yield _result(f"{log}:{unit}, wrong model", estimator, *found)

    def _analyze(self, log: str, model: Path, **options: Any) -> tuple[pd.DataFrame, Any]:
        found = poconf_db.analyze(log, model, workers=0, database=self._database, **options)
        results = rows(self._database.url, _RESULTS, found.analysis_id)
        return pd.DataFrame(results, columns=_COLUMNS).set_index("case_id"), found

    def _events(self, log: str) -> pd.DataFrame:
        """In their true order, with the times on the local clock."""
        stored(log, self._database, self._folder)
        events = rows(self._database.url, _EVENTS, log)
        return pd.DataFrame(events, columns=["case_id", "activity", "timestamp"])

    def _store(self, name: str, events: pd.DataFrame) -> str:
        poconf_db.ingest(events, log=name, replace=True, database=self._database)
        return name


def _result(run: str, what: str, cases: pd.DataFrame, found: Any) -> Result:
    errors = (cases.fitness - cases.true)[cases.is_uncertain]
    fitness = (errors**2).mean() ** 0.5, cases.fitness.mean(), cases.true.mean()
    shares = 1 - cases.conforms.mean(), (cases.true < 1).mean()
    ends = 1 - found.conformance_high, 1 - found.conformance_low
    return Result(run, what, *fitness, *shares, *ends, found.order_evidence)


def _sum_up(results: list[Result]) -> None:
    learned = [one for one in results if one.what == "learned"]
    held = sum(one.low - 0.005 <= one.true <= one.high + 0.005 for one in learned)
    errors = [100 * abs(one.deviating - one.true) for one in learned]
    widths = [100 * (r.high - r.low) for r, e in zip(learned, errors, strict=True) if e <= 2]
    pairs = [pair for pair in pairwise(results) if pair[1].what == "guided"]
    near = sum(not g.rmse > 1.25 * one.rmse + 0.01 for one, g in pairs)
    say(
        f"learned is off by a median of {median(errors):.1f} points, at most {max(errors):.1f}.",
        f"Its range holds the truth, give or take half a point, in {held} of {len(learned)} runs.",
        f"In the {len(widths)} runs within 2 points, the median width is {median(widths):.1f}.",
        f"With enough evidence, guided is within 1.25 x its RMSE + 0.01 in {near} of {len(pairs)}.",
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=[*_RUNS, "taught", "dates", "wrong"])
    logging.getLogger("poconf_db").setLevel(logging.ERROR)
    parts = parser.parse_args().parts
    say(_HEADER)
    with scratch_database() as database, TemporaryDirectory() as folder:
        bench = Bench(database, Path(folder))
        for part in parts:
            results = []
            for run in _RUNS.get(part, [part]):
                for result in (
                    bench.run(run, is_brief=part in _RUNS) if ":" in run else getattr(bench, run)()
                ):
                    say(" | ".join(map(cell, result)))
                    results.append(result)
            if part in _RUNS:
                _sum_up(results)


if __name__ == "__main__":
    main()
