"""Runs `evaluate` on the public logs, and holds its RMSE to the reference results.

    python -m benchmarks.accuracy [main | further | LOG:GRANULARITY[:MODEL] ...] [--plot FILE]

Exits with status 1 if an RMSE is off the reference by more than 1e-8.
"""

import argparse
import logging
import sys
from pathlib import Path
from statistics import geometric_mean

import poconf_db
from benchmarks.datasets import data_folder, model_path, scratch_database, store_log
from benchmarks.reference import TOLERANCE, read_rows
from poconf_db import Evaluation, evaluate
from poconf_db.cli.output import print_table, say
from poconf_db.ordering.estimators import EVALUATED

RUNS = {
    "main": """
        bpi2012:exact bpi2012:second road_fines:exact sepsis:minute sepsis:hour helpdesk:minute
        helpdesk:hour helpdesk:day receipt:minute permit:minute permit:day
    """,
    "further": """
        bpi2012:exact:bpi2012_prom bpi2012:minute bpi2014:exact bpi2014:minute bpi2014:hour
        road_fines:exact:road_fines_normative sepsis:exact
        sepsis:exact:sepsis_normative sepsis:hour:sepsis_normative sepsis:day receipt:hour
        receipt:day permit:hour
    """,
}
# A run that is all but solved must not decide the mean.
_LEAST_RATIO = 0.1
_MEASURES = ("rmse", "log_error", "top_order_accuracy", "brier_score", "calibration_error")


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


def _ratio(found: Evaluation, estimator: str = "learned") -> float | None:
    """To the RMSE of 2gram. None where that is 0 but for rounding."""
    errors = _figures(found, "rmse")
    return errors[estimator] / errors["2gram"] if errors["2gram"] > TOLERANCE else None


def _print(runs: dict[str, Evaluation]) -> None:
    for measure in _MEASURES:
        say("", measure)
        rows = [(run, *_figures(found, measure).values()) for run, found in runs.items()]
        print_table(("run", *EVALUATED), rows)
    say("")
    print_table(
        ("run", "uncertain", "by file order", "sampled", "learned / 2gram"),
        [
            (run, one.uncertain_case_count, one.file_order_share, sampled, _ratio(one))
            for run, one in runs.items()
            for sampled in [_figures(one, "approximate_case_count")["learned"]]
        ],
    )
    if ratios := [ratio for ratio in map(_ratio, runs.values()) if ratio is not None]:
        mean = geometric_mean(max(ratio, _LEAST_RATIO) for ratio in ratios)
        say(f"Geometric mean {mean:.3f}, largest ratio {max(ratios):.3f}.")


def _plot(runs: dict[str, Evaluation], path: Path) -> None:
    from matplotlib.figure import Figure

    runs = {run: found for run, found in runs.items() if _ratio(found) is not None}
    figure = Figure(figsize=(8, 1.2 + 0.3 * len(runs)), layout="constrained")
    axes = figure.subplots()
    names = [run.replace(":", ", ") for run in runs]
    marks = {"uniform": "x", "trace": "v", "3gram": "s", "weak-order": "^", "learned": "o"}
    axes.axvline(1, color="black", linewidth=1, label="2gram")
    for estimator, marker in marks.items():
        ratios = [max(_ratio(found, estimator), 0.01) for found in runs.values()]
        size, colour = (70, "#0b5cad") if estimator == "learned" else (25, "#8a8a8a")
        axes.scatter(ratios, names, size, colour, marker=marker, label=estimator, zorder=2)
    axes.set(xscale="log", xlabel="RMSE of case fitness, relative to 2gram (lower is better)")
    axes.xaxis.set_major_formatter("{x:g}")
    axes.invert_yaxis()
    axes.grid(axis="y", color="#e5e5e5")
    figure.legend(loc="outside upper center", ncols=len(marks) + 1, frameon=False)
    figure.savefig(path, dpi=110)


def _evaluate(run: str, database: poconf_db.Database) -> Evaluation:
    log, granularity, *model = run.split(":")
    if log not in [stored.log_name for stored in poconf_db.list_logs(database=database)]:
        store_log(log, database)
    print(run, file=sys.stderr)
    return evaluate(log, model_path(*model or [log]), granularity=granularity, database=database)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runs", nargs="*", default=["main"])
    parser.add_argument("--plot", type=Path)
    options = parser.parse_args()
    logging.getLogger("poconf_db").setLevel(logging.ERROR)
    chosen = [run for name in options.runs for run in RUNS.get(name, name).split()]
    with scratch_database() as database:
        runs = {run: _evaluate(run, database) for run in chosen}
    _print(runs)
    if options.plot:
        _plot(runs, options.plot)
    gaps = [gap for found in runs.values() for gap in reference_gaps(found)]
    say(f"{sum(gap <= TOLERANCE for gap in gaps)} of {len(gaps)} reference RMSEs are reproduced.")
    sys.exit(any(gap > TOLERANCE for gap in gaps))


if __name__ == "__main__":
    main()
