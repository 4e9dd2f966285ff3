"""The paper's experiment on its 500 generated nets, with logs simulated from a seed.

    python -m benchmarks.synthetic [--nets 25] [--seed 0] [--processes 2] [--brief]

Each net gets a log at four levels of noise, and at 50% noise three more of other throughputs.
--brief keeps the first four, and compares only 2gram, weak-order and learned.
"""

import argparse
import logging
import math
import random
import tarfile
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pandas as pd
from sqlalchemy import Connection, text

from benchmarks.datasets import data_folder
from benchmarks.synthetic_logs import Trace, cut_to_minutes, simulate, with_noise
from benchmarks.synthetic_tables import print_tables
from poconf_db.checks.model.matching import compile_model
from poconf_db.estimators.table import EVALUATED
from poconf_db.evaluation.experiment import Experiment
from poconf_db.models.markings import explore
from poconf_db.models.model_files import read_model
from poconf_db.settings import Settings
from poconf_db.store.analyses.models import StoredModel
from poconf_db.store.analyses.shapes import prepare_bulk_work
from poconf_db.store.database.connection import open_engine
from poconf_db.store.database.queries import run
from poconf_db.store.database.rehearsal import rolled_back
from tests.support.servers import any_server, new_database

# (share of cases with noise, throughput)
LOGS = [(0.25, 1), (0.5, 1), (0.75, 1), (1.0, 1), (0.5, 0.25), (0.5, 0.5), (0.5, 2)]
BRIEF = ("2gram", "weak-order", "learned")

# The logs are simulated as event sets, so they skip ingest. All else is the path of `evaluate`.
_CASE_SHAPES = """
CREATE TEMPORARY TABLE case_shapes AS
SELECT
    shape::integer[], ARRAY[case_no::integer] AS case_nos, 1 AS case_count,
    '{}'::timestamptz[] AS first_times
FROM unnest(string_to_array(:shapes, ';')) WITH ORDINALITY AS cases (shape, case_no)
"""


def run_net(url: str, seed: int, is_brief: bool, path: Path) -> list[dict[str, Any]]:
    """A row for each log of the net."""
    logging.getLogger("poconf_db").setLevel(logging.ERROR)
    net, rng = read_model(path).net, random.Random(f"{seed} {path.name}")
    traces, rows = simulate(explore(net), rng), []
    engine, estimators = open_engine(url), BRIEF if is_brief else EVALUATED
    with engine.begin() as connection:
        model = compile_model(net)
        for noise, throughput in LOGS[:4] if is_brief else LOGS:
            log = [cut_to_minutes(one, throughput, rng) for one in with_noise(traces, noise, rng)]
            with rolled_back(connection):
                experiment = _set_up(connection, model, log, estimators)
            sizes = [len(events) for case in log for events in case]
            row = {
                "net": path.stem,
                "noise": noise,
                "throughput": throughput,
                "length": sum(sizes) / len(log),
                "uncertain cases": experiment.truth.uncertain_case_count / len(log),
                "uncertain events": sum(size for size in sizes if size > 1) / sum(sizes),
            }
            for estimator in estimators:
                score = experiment.score(estimator)
                assert score["failed_case_count"] == 0
                row |= {f"{estimator} {key}": score.get(key) for key in ("rmse", "log_error")}
            rows.append(row | (_top_k(experiment) if throughput == 1 and not is_brief else {}))
    engine.dispose()
    return rows


def _set_up(
    connection: Connection, model: StoredModel, log: list[list[Trace]], estimators: Sequence[str]
) -> Experiment:
    seen = {label for case in log for events in case for label in events}
    names = sorted(seen) + sorted(set(model.net.labels) - seen)
    codes = {name: code for code, name in enumerate(names)}
    shapes = (
        [2 * codes[label] + (i > 0) for events in case for i, label in enumerate(events)]
        for case in log
    )
    prepare_bulk_work(connection)
    connection.execute(text(_CASE_SHAPES), {"shapes": _arrays(shapes)})
    run(connection, "plan/tie_shapes")
    return Experiment(connection, model, names, len(seen), Settings(), estimators)


def _arrays(rows: Iterator[list[int]]) -> str:
    return ";".join("{" + ",".join(map(str, row)) + "}" for row in rows)


def _top_k(experiment: Experiment) -> dict[str, float]:
    """What the paper's approximation saves and costs under 2gram, against the exact method."""
    parts = [events for events, _, _ in experiment.truth.uncertain_variants()]
    variants = [part.row(i) for part in parts for i in range(len(part.starts) - 1)]
    answers, seconds = {}, {}
    for method in ("auto", "top-k"):
        solver, start = experiment.solver("2gram", method=method), time.process_time()
        answers[method] = [solver.solve(events) for events in variants]
        seconds[method] = time.process_time() - start
    orders = aligned = 0.0
    for events, answer in zip(variants, answers["top-k"], strict=True):
        if math.isfinite(count := solver.orders(events).sequence_count()):
            orders += count
            aligned += answer.orders_aligned if answer.method == "top-k" else count
    exact, rough = (experiment.truth.score(found) for found in answers.values())
    return {
        "approximated": rough["approximate_case_count"] / experiment.truth.uncertain_case_count,
        "saved": 1 - aligned / orders,
        "added rmse": rough["rmse"] - exact["rmse"],
        "exact seconds": seconds["auto"],
        "top-k seconds": seconds["top-k"],
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--nets", type=int, default=500, help="how many, evenly spread")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--processes", type=int, default=1)
    parser.add_argument("--brief", action="store_true")
    parser.add_argument("--csv", type=Path, help="also write a row for each log")
    options = parser.parse_args()
    with TemporaryDirectory() as folder, any_server() as server, new_database(server) as url:
        with tarfile.open(data_folder() / "models" / "synthetic_500.tar.xz") as archive:
            archive.extractall(folder, filter="data")
        paths = sorted(Path(folder).rglob("*.pnml"))
        count = min(options.nets, len(paths))
        chosen = [paths[i * len(paths) // count] for i in range(count)]
        with ProcessPoolExecutor(options.processes) as pool:
            found = pool.map(partial(run_net, url, options.seed, options.brief), chosen)
            logs = pd.DataFrame([row for rows in found for row in rows])
    if options.csv:
        logs.to_csv(options.csv, index=False)
    print_tables(logs)


if __name__ == "__main__":
    main()
