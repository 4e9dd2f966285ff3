"""Times `analyze` where ties are too large for exact answers, beside r4pm on the file order.

    python -m benchmarks.hard_logs [--estimator NAME ...] [LOG:GRANULARITY ...]

r4pm's time is that of its aligning alone, and ours is that of the whole command.
"""

import argparse
import json

from benchmarks.bench import bench_of
from benchmarks.datasets import log_path, model_path
from benchmarks.processes import run_r4pm
from poconf_db.cli.output import print_table
from tests.support.servers import any_server

RUNS = ("bpi2012:minute", "bpi2012:hour", "bpi2012:day", "bpi2011:exact")
HEADER = ("log", "granularity", "program", "seconds", "ratio", "MB", "sampled", "failed")
FITNESS = ("expected_fitness", "fitness_at_most", "recorded_fitness")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runs", nargs="*", default=RUNS)
    parser.add_argument("--estimator", action="append", help="default: learned and guided")
    arguments = parser.parse_args()
    runs, estimators = [run.split(":") for run in arguments.runs], arguments.estimator
    rows: list[tuple[object, ...]] = []
    with any_server() as server:
        for log in dict.fromkeys(log for log, _ in runs):
            peer, run = run_r4pm(log_path(log), model_path(log))
            unknown = [None] * (2 + len(FITNESS))
            rows.append((log, "", "r4pm", peer["seconds"], 1.0, round(run.megabytes), *unknown))
            with bench_of(server, log_path(log), model_path(log), ["this"]) as bench:
                # This compiles the kernels for sampling, if no run has yet.
                bench.analyze("--estimator", "guided", "--budget", "300")
                for granularity in (unit for name, unit in runs if name == log):
                    for estimator in estimators or ("learned", "guided"):
                        flags = "--granularity", granularity, "--estimator", estimator
                        run = bench.analyze(*flags, watch_memory=True)
                        found = json.loads(run.stdout)
                        cost = run.seconds, run.seconds / peer["seconds"], round(run.megabytes)
                        counts = found["approximate_case_count"], found["failed_case_count"]
                        figures = [found[name] for name in FITNESS]
                        rows.append((log, granularity, estimator, *cost, *counts, *figures))
    print_table(HEADER + FITNESS, rows)


if __name__ == "__main__":
    main()
