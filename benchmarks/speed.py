"""Times the whole `analyze` process beside r4pm and pm4py, on the same logs and models.

    python -m benchmarks.speed [--runs N] [--no-pm4py] [LOG ...]

Needs POCONF_DATA, and in POCONF_R4PM_PYTHON the interpreter of an environment that has r4pm.
Every run gets a new copy of a database that holds only the log, so no run helps another.
"""

import argparse
import json
import os
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import poconf_db
from benchmarks.datasets import log_path, model_path, store_log
from benchmarks.processes import POCONF_DB, Run, measure
from benchmarks.stages import STAGES
from poconf_db.cli.output import print_table
from tests.support.servers import any_server, new_database

PEERS = Path(__file__).with_name("peers.py")
ESTIMATORS = ("2gram", "learned")


class Bench:
    def __init__(self, server: str, template: str, log: str) -> None:
        self.server, self.template, self.log = server, template, log

    def analyze(self, estimator: str, *, watch_memory: bool = False, **variables: str) -> Run:
        with new_database(self.server, template_url=self.template) as url:
            options = "--model", model_path(self.log), "--estimator", estimator, "--database", url
            command = POCONF_DB, "analyze", self.log, "--json", *options
            return measure(*command, watch_memory=watch_memory, environment=os.environ | variables)

    def stages(self, estimator: str) -> dict[str, float]:
        with new_database(self.server, template_url=self.template) as url:
            arguments = url, self.log, model_path(self.log), estimator
            command = sys.executable, "-m", "benchmarks.stages", *arguments
            return json.loads(measure(*command, watch_memory=False).stdout)

    def peer(self, name: str, python: str) -> tuple[dict[str, float], float]:
        run = measure(python, PEERS, name, log_path(self.log), model_path(self.log))
        return json.loads(run.stdout.splitlines()[-1]), run.megabytes


def compare(bench: Bench, runs: int, with_pm4py: bool) -> None:
    megabytes = {}
    for estimator in ESTIMATORS:
        bench.analyze(estimator)  # Compiles the kernels if need be.
        megabytes[estimator] = bench.analyze(estimator, watch_memory=True).megabytes
    # Taking turns spreads the machine's slow moments over all.
    ours: dict[str, list[Run]] = {estimator: [] for estimator in ESTIMATORS}
    theirs = []
    for _ in range(runs):
        theirs.append(bench.peer("r4pm", os.environ["POCONF_R4PM_PYTHON"]))
        for estimator in ESTIMATORS:
            ours[estimator].append(bench.analyze(estimator))
    recorded = json.loads(ours["2gram"][0].stdout)["recorded_fitness"]
    if abs(recorded - theirs[0][0]["fitness"]) > 1e-9:
        sys.exit(f"Recorded fitness is {recorded}, but r4pm says {theirs[0][0]['fitness']}.")

    r4pm_seconds = median(result["seconds"] for result, _ in theirs)
    rows = []

    def add(name: str, seconds: float, memory: float, stages: dict[str, float]) -> None:
        split = (f"{stages[stage]:.2f}" if stages else None for stage in STAGES)
        rows.append(
            (name, f"{seconds:.2f}", f"{seconds / r4pm_seconds:.2f}", round(memory), *split)
        )

    for estimator in ESTIMATORS:
        seconds = median(run.seconds for run in ours[estimator])
        add(f"analyze, {estimator}", seconds, megabytes[estimator], bench.stages(estimator))
    add("r4pm align_variants", r4pm_seconds, theirs[0][1], {})
    if with_pm4py:
        result, memory = bench.peer("pm4py", sys.executable)
        add("pm4py, scaled from a sample", result["seconds"], memory, {})
    print_table((bench.log, "seconds", "to r4pm", "MB", *STAGES), rows)
    print(flush=True)


def start_up_times(bench: Bench) -> None:
    for command in (["--help"], ["list", "--database", bench.template]):
        seconds = median(measure(POCONF_DB, *command, watch_memory=False).seconds for _ in range(9))
        print(f"poconf-db {command[0]}: {seconds:.2f} s")
    with TemporaryDirectory() as empty:
        seconds = bench.analyze("2gram", NUMBA_CACHE_DIR=empty).seconds
    print(f"The very first analyze of {bench.log}, which compiles the kernels: {seconds:.1f} s")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("logs", nargs="*", default=["bpi2012", "bpi2014"])
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--no-pm4py", action="store_true")
    arguments = parser.parse_args()
    if "POCONF_R4PM_PYTHON" not in os.environ:
        sys.exit("Set POCONF_R4PM_PYTHON to the interpreter of an environment that has r4pm.")
    with any_server() as server:
        for log in arguments.logs:
            with new_database(server) as template:
                with poconf_db.connect(template) as database:
                    store_log(log, database)
                bench = Bench(server, template, log)
                compare(bench, arguments.runs, not arguments.no_pm4py)
                if log == arguments.logs[-1]:
                    start_up_times(bench)


if __name__ == "__main__":
    main()
