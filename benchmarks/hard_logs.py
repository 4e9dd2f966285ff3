"""Times `analyze` where sets are too large for exact answers, and counts how cases were answered.

python -m benchmarks.hard_logs [--estimator NAME ...] [LOG:GRANULARITY ...]
"""

import argparse
import json

from benchmarks.datasets import model_path, scratch_database, store_log
from benchmarks.processes import POCONF_DB, measure

RUNS = ("bpi2012:minute", "bpi2012:hour", "bpi2012:day", "bpi2011:exact")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runs", nargs="*", default=RUNS)
    parser.add_argument("--estimator", action="append")
    arguments = parser.parse_args()
    runs = [run.split(":") for run in arguments.runs]
    print("log      granularity  estimator   seconds     MB  sampled  failed  expected  recorded")
    with scratch_database() as database:
        for log in dict.fromkeys(log for log, _ in runs):
            store_log(log, database)
        for log, granularity in runs:
            for estimator in arguments.estimator or ("2gram", "weak-order", "learned"):
                options = "--granularity", granularity, "--estimator", estimator, "--json"
                options += "--model", model_path(log), "--database", database.url
                run = measure(POCONF_DB, "analyze", log, *options)
                found = json.loads(run.stdout)
                print(
                    f"{log:<9}{granularity:<13}{estimator:<12}{run.seconds:7.1f}{run.megabytes:7.0f}"
                    f"{found['approximate_case_count']:9}{found['failed_case_count']:8}"
                    f"{found['expected_fitness']:10.4f}{found['recorded_fitness']:10.4f}",
                    flush=True,
                )


if __name__ == "__main__":
    main()
