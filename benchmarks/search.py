"""Times `analyze` on a42, whose net is too large to compile, and holds its costs to pm4py's A*.

    python -m benchmarks.search [--estimator NAME ...] [--no-pm4py] [--time-out SECONDS]

Needs POCONF_DATA. Exits with an error if a case fails or a cost differs.
"""

import argparse
import json
import random
import sys
import time
from itertools import accumulate
from typing import Any

import pandas as pd
import pm4py
from pm4py.algo.conformance.alignments.petri_net.variants import state_equation_a_star
from pm4py.objects.petri_net.utils.align_utils import STD_MODEL_LOG_MOVE_COST

import poconf_db
from benchmarks.datasets import log_path, model_path, scratch_database, store_log
from benchmarks.processes import POCONF_DB, measure
from poconf_db.cli.output import print_table

LOG = "a42"
FIRST_CASES = 200
TIED_SHARE = 0.1


def events_of(cases: list[Any], tied_share: float) -> pd.DataFrame:
    """Each event comes a minute after the one before it or, by chance, at the same time."""
    rng = random.Random(0)
    rows = [
        (str(number), event["concept:name"], pd.Timestamp("2024-01-01") + pd.Timedelta(minutes=at))
        for number, case in enumerate(cases)
        for event, at in zip(
            case, accumulate(int(rng.random() >= tied_share) for _ in case), strict=True
        )
    ]
    return pd.DataFrame(rows, columns=["case_id", "activity", "timestamp"])


def analyze(log: str, estimator: str, database: poconf_db.Database) -> dict[str, Any]:
    options = "--model", model_path(LOG), "--estimator", estimator, "--database", database.url
    run = measure(POCONF_DB, "analyze", log, "--json", *options, watch_memory=False)
    return json.loads(run.stdout) | {"seconds": run.seconds}


def compare_with_pm4py(
    cases: list[Any], ours: dict[str, Any], database: poconf_db.Database, time_out: float
) -> None:
    results = poconf_db.get_analysis(ours["analysis_id"], database=database).case_results()
    costs = dict(zip(results.case_id, results.expected_cost, strict=True))
    net = pm4py.read_pnml(str(model_path(LOG)))
    start = time.perf_counter()
    found = [
        state_equation_a_star.apply(case, *net, parameters={"max_align_time_trace": time_out})
        for case in cases
    ]
    seconds = time.perf_counter() - start
    # pm4py adds 1 for a silent step, which the division drops. It gives None on a time-out.
    theirs = {str(n): a["cost"] // STD_MODEL_LOG_MOVE_COST for n, a in enumerate(found) if a}
    print(
        f"pm4py's A* alone took {seconds:.1f} s and gave up on {len(cases) - len(theirs)} cases "
        f"after {time_out:g} s each. All of analyze took {ours['seconds'] / seconds:.3f} of that."
    )
    if differing := [case for case, cost in theirs.items() if costs[case] != cost]:
        sys.exit(f"The costs of cases {', '.join(differing)} differ from pm4py's.")
    print(f"All {len(theirs)} costs equal pm4py's, and add up to {sum(theirs.values())}.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--estimator", action="append")
    parser.add_argument("--no-pm4py", action="store_true")
    parser.add_argument("--time-out", type=float, default=60, help="pm4py's, for one case")
    arguments = parser.parse_args()
    estimators = arguments.estimator or ["2gram", "learned"]
    cases = pm4py.read_xes(str(log_path(LOG)), return_legacy_log_object=True)[:FIRST_CASES]
    with scratch_database() as database:
        store_log(LOG, database)
        poconf_db.ingest(events_of(cases, 0), log="first", database=database)
        poconf_db.ingest(events_of(cases, TIED_SHARE), log="tied", database=database)
        with scratch_database() as other:  # Compiles the kernels if need be.
            poconf_db.ingest(events_of(cases[:5], TIED_SHARE), log="tied", database=other)
            for estimator in estimators:
                analyze("tied", estimator, other)
        # The first run includes giving up on compiling the net, which the database remembers.
        runs = [
            analyze(log, name, database) for log in ("first", LOG, "tied") for name in estimators
        ]
        columns = "log_name", "estimator", "seconds", "case_count", "uncertain_case_count"
        columns += "approximate_case_count", "failed_case_count", "expected_fitness"
        print_table(columns, [[run[column] for column in columns] for run in runs])
        if any(run["failed_case_count"] for run in runs):
            sys.exit("Some cases failed.")
        if not arguments.no_pm4py:
            compare_with_pm4py(cases, runs[0], database, arguments.time_out)


if __name__ == "__main__":
    main()
