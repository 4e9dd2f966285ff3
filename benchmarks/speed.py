"""Times whole commands with default settings, beside r4pm and beside an earlier release.

    python -m benchmarks.speed [--runs N] [peers | start | partial | refresh] ...

Needs POCONF_DATA. `peers` needs in POCONF_R4PM_PYTHON the interpreter of an environment that has
r4pm. POCONF_RELEASE may name the `poconf-db` program of an earlier release, to time that too.
Every run gets a new copy of a database that holds only the log, so no run helps another.
"""

import argparse
import json
import os
import sys
from statistics import median
from tempfile import TemporaryDirectory

import poconf_db
from benchmarks.bench import PROGRAMS, bench_of
from benchmarks.datasets import data_folder, log_path, model_path
from benchmarks.processes import POCONF_DB, measure, run_r4pm
from poconf_db.cli.output import print_table
from tests.support.servers import any_server, new_database

_OF_LOG = """
    SELECT case_id, activity, occurred_at AS timestamp FROM poconf.events
    WHERE log_name = 'bpi2012' AND occurred_at {} (
        SELECT percentile_disc(0.98) WITHIN GROUP (ORDER BY occurred_at)
        FROM poconf.events WHERE log_name = 'bpi2012'
    )
"""


def peers(server: str, runs: int) -> None:
    for log in ("bpi2012", "bpi2014"):
        with bench_of(server, log_path(log), model_path(log)) as bench:
            seconds: dict[str, list[float]] = {name: [] for name in (*PROGRAMS, "r4pm")}
            # Taking turns spreads the machine's slow moments over all.
            for turn in range(runs):
                # Not timed: watching costs time, and so does following r4pm's 2 GB of memory.
                memory = {name: bench.analyze(program=name, watch_memory=True) for name in PROGRAMS}
                for name in sorted(PROGRAMS, reverse=bool(turn % 2)):
                    seconds[name].append(bench.analyze(program=name).seconds)
                found, memory["r4pm"] = run_r4pm(log_path(log), model_path(log))
                seconds["r4pm"].append(found["seconds"])
        recorded = json.loads(memory["this"].stdout)["recorded_fitness"]
        if abs(recorded - found["fitness"]) > 1e-9:
            sys.exit(f"Fitness in file order is {recorded}, but r4pm says {found['fitness']}.")
        base = median(seconds["r4pm"])
        rows = [
            (name, median(times), median(times) / base, round(memory[name].megabytes))
            for name, times in seconds.items()
        ]
        print_table((log, "seconds", "to r4pm", "MB"), rows)


def start(server: str, runs: int) -> None:
    with bench_of(server, log_path("bpi2014"), model_path("bpi2014")) as bench:
        for command in (["--help"], ["list", "--database", bench.templates["this"]]):
            times = (measure(POCONF_DB, *command, watch_memory=False).seconds for _ in range(9))
            print(f"poconf-db {command[0]}: {median(times):.2f} s")
        seconds: dict[str, list[float]] = {name: [] for name in PROGRAMS}
        for name in [*PROGRAMS] * runs:
            with TemporaryDirectory() as empty:
                seconds[name].append(bench.analyze(program=name, NUMBA_CACHE_DIR=empty).seconds)
    for name, firsts in seconds.items():
        print(f"The first analysis, which compiles, {name}: {median(firsts):.1f} s")


def partial(server: str, runs: int) -> None:
    rows = []
    with TemporaryDirectory() as folder:
        for log, model, flags in (
            (log_path("permit"), model_path("permit"), ("--midnight", "day")),
            (log_path("bpi2012"), model_path("bpi2012"), ("--overlap",)),
            (
                data_folder() / "exports/disco_demo_Purchasing.csv",
                f"{folder}/mined.pnml",
                ("--overlap",),
            ),
        ):
            with bench_of(server, log, model, ["this"]) as bench:
                if not os.path.exists(model):
                    poconf_db.discover("log", model, database=bench.templates["this"])
                found = json.loads(bench.analyze(*flags).stdout)
                pairs = [
                    (bench.analyze().seconds, bench.analyze(*flags).seconds) for _ in range(runs)
                ]
            plain, flagged = map(median, zip(*pairs, strict=True))
            counts = found["approximate_case_count"], found["failed_case_count"]
            rows.append((log.name, " ".join(flags), plain, flagged, flagged / plain, *counts))
    print_table(("log", "flags", "plain", "with them", "ratio", "sampled", "failed"), rows)


def refresh(server: str, runs: int) -> None:
    """The last 2% of bpi2012's events, by time, arrive after a first analysis by the hour."""
    with new_database(server) as template:
        poconf_db.ingest(log_path("bpi2012"), log="bpi2012", database=template)
        for estimator in ("learned", "uniform"):
            full = "analyze", "grown", "--model", model_path("bpi2012"), "--granularity", "hour"
            full += "--estimator", estimator
            poconf_db.ingest(
                query=_OF_LOG.format("<="), log="grown", replace=True, database=template
            )
            measure(POCONF_DB, *full, "--database", template, watch_memory=False)
            poconf_db.ingest(query=_OF_LOG.format(">"), log="grown", append=True, database=template)

            def timed(*command: object) -> float:
                with new_database(server, template_url=template) as url:
                    return measure(
                        POCONF_DB, *command, "--database", url, watch_memory=False
                    ).seconds

            pairs = [(timed(*full), timed("refresh", "latest")) for _ in range(runs)]
            whole, part = map(median, zip(*pairs, strict=True))
            print(f"{estimator}: analyze {whole:.1f} s, refresh {part:.1f} s: {part / whole:.2f}")


def main() -> None:
    parts = {part.__name__: part for part in (peers, start, partial, refresh)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    with any_server() as server:
        for name in arguments.parts:
            parts[name](server, arguments.runs)
            print(flush=True)


if __name__ == "__main__":
    main()
