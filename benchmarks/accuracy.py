"""Runs `evaluate` on the public logs, and holds its RMSE to the reference results.

    python -m benchmarks.accuracy [public | demos | LOG:GRANULARITY[:MODEL] ...]

Exits with status 1 if an RMSE is off the reference by more than 1e-8.
"""

import argparse
import logging
import sys
from pathlib import Path
from statistics import geometric_mean
from tempfile import TemporaryDirectory
from typing import Any

import poconf_db
from benchmarks.datasets import data_folder, model_path, scratch_database, store_log
from benchmarks.reference import TOLERANCE, read_rows
from poconf_db import Evaluation, evaluate
from poconf_db.cli.output import print_table, say
from poconf_db.estimators.table import EVALUATED

RUNS = {
    "public": """
        helpdesk:minute helpdesk:hour helpdesk:day receipt:minute receipt:hour receipt:day
        permit:minute permit:hour permit:day sepsis:exact sepsis:minute sepsis:hour sepsis:day
        sepsis:exact:sepsis_normative sepsis:hour:sepsis_normative
        bpi2012:exact bpi2012:exact:bpi2012_prom bpi2012:second bpi2012:minute
        road_fines:exact road_fines:exact:road_fines_normative
        bpi2014:exact bpi2014:minute bpi2014:hour
    """,
    # No constant of `learned` was chosen with these in view. Keep it so.
    "demos": """
        purchasing:hour purchasing:day callcenter:hour callcenter:day pizza:hour pizza:day
    """,
}
# The files in exports/, and what ingest must be told of them. Their models are discovered.
_DEMO_LOGS: dict[str, tuple[str, dict[str, Any]]] = {
    "purchasing": ("disco_demo_Purchasing.csv", {}),
    "callcenter": (
        "disco_demo_Callcenter.csv",
        {
            "case": "Service ID",
            "activity": "Operation",
            "timestamp": "End Date",
            "time_format": "%d.%m.%y %H:%M",
        },
    ),
    "pizza": ("celonis_Pizza_Event.csv", {"order_by": "SORTING"}),
}
_ESTIMATORS = (*EVALUATED, "guided")
# A run that is all but solved must not decide the mean.
_LEAST_RATIO, _LEAST_RMSE = 0.1, 0.0001
_MEASURES = ("rmse", "log_error", "brier_score", "deviating_share")


def reference_gaps(found: Evaluation) -> list[float]:
    """How far each RMSE is from its row of the reference results, where there is one."""
    errors, run = _figures(found, "rmse"), (found.log_name, found.model_name, found.granularity)
    return [
        abs(errors[row["estimator"]] - float(row["rmse"]))
        for row in read_rows(data_folder() / "expected.csv")
        if (row["log"], row["model"], row["granularity"]) == run
    ]


def _figures(found: Evaluation, measure: str) -> dict[str, float]:
    return {score.estimator: getattr(score, measure) for score in found.scores}


def _print(runs: dict[str, Evaluation]) -> None:
    for measure in _MEASURES:
        say("", measure)
        rows = [(run, *_figures(found, measure).values()) for run, found in runs.items()]
        print_table(("run", *_ESTIMATORS), rows)
    say("")
    print_table(
        ("run", "uncertain", "by file order", "deviating"),
        [
            (run, one.uncertain_case_count, one.file_order_share, one.recorded_deviating_share)
            for run, one in runs.items()
        ],
    )
    errors = [_figures(found, "rmse") for found in runs.values()]
    for rival in ("2gram", "weak-order"):
        if ratios := [one["learned"] / one[rival] for one in errors if one[rival] > _LEAST_RMSE]:
            mean = geometric_mean(max(ratio, _LEAST_RATIO) for ratio in ratios)
            say(f"learned / {rival}: {mean:.2f} on {len(ratios)} runs, at most {max(ratios):.2f}.")


def stored(log: str, database: poconf_db.Database, folder: Path) -> Path:
    """Stores the log if need be, and returns its model."""
    is_new = log not in [one.log_name for one in poconf_db.list_logs(database=database)]
    if log not in _DEMO_LOGS:
        if is_new:
            store_log(log, database)
        return model_path(log)
    if is_new:
        name, options = _DEMO_LOGS[log]
        poconf_db.ingest(data_folder() / "exports" / name, log=log, **options, database=database)
        poconf_db.discover(log, folder / f"{log}.pnml", noise=0.2, database=database)
    return folder / f"{log}.pnml"


def _evaluate(run: str, database: poconf_db.Database, folder: Path) -> Evaluation:
    log, granularity, *other = run.split(":")
    model = stored(log, database, folder)
    print(run, file=sys.stderr)
    model = model_path(*other) if other else model
    return evaluate(log, model, estimators=_ESTIMATORS, granularity=granularity, database=database)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runs", nargs="*", default=["demos"])
    options = parser.parse_args()
    logging.getLogger("poconf_db").setLevel(logging.ERROR)
    chosen = [run for name in options.runs for run in RUNS.get(name, name).split()]
    with scratch_database() as database, TemporaryDirectory() as folder:
        runs = {run: _evaluate(run, database, Path(folder)) for run in chosen}
    _print(runs)
    gaps = [gap for found in runs.values() for gap in reference_gaps(found)]
    say(f"{sum(gap <= TOLERANCE for gap in gaps)} of {len(gaps)} reference RMSEs are reproduced.")
    sys.exit(any(gap > TOLERANCE for gap in gaps))


if __name__ == "__main__":
    main()
