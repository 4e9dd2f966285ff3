"""Times `analyze` on logs that are made of copies of a public one.

    python -m benchmarks.scale ten      # road_fines ten times, beside POCONF_RELEASE if that is set
    python -m benchmarks.scale large    # bpi2014 at 5 and at 100 million events

In the copies of bpi2014, one event in a hundred gets a random activity, so the variants grow too.
`large` needs about 30 GB of disk. With --database it keeps its logs there, for the next run.
"""

import argparse
import json
import time
from contextlib import nullcontext
from functools import partial
from statistics import median

import psycopg

import poconf_db
from benchmarks.bench import PROGRAMS, bench_of
from benchmarks.copies import copy_log
from benchmarks.datasets import log_path, model_path, scratch_database, store_log
from benchmarks.processes import POCONF_DB, measure
from poconf_db.cli.output import print_table
from tests.support.servers import any_server, rows

_OF_ONE_CASE = ("case_results", "case_findings", "case_resolutions", "case_deviations")
_HEADER = (
    "events",
    "cases",
    "variants",
    "seconds",
    "µs an event",
    "largest process MB",
    "one case ms",
)


def ten() -> None:
    files, grow = (log_path("road_fines"), model_path("road_fines")), partial(copy_log, times=10)
    with any_server() as server, bench_of(server, *files, grow=grow) as bench:
        turns = [[bench.analyze(program=name).seconds for name in PROGRAMS] for _ in range(5)]
    for name, times in zip(PROGRAMS, zip(*turns, strict=True), strict=True):
        spread = f"{min(times):.1f} to {max(times):.1f}"
        print(f"road_fines ten times, {name}: {median(times):.1f} s ({spread})")


def large(url: str | None) -> None:
    with nullcontext(poconf_db.connect(url)) if url else scratch_database() as database:
        table = [at_size(database, times) for times in (14, 271)]
    print_table(_HEADER, table)


def at_size(database: poconf_db.Database, times: int) -> list[object]:
    url, name = database.url, f"bpi2014 x {times}"
    stored = {log.log_name for log in poconf_db.list_logs(database=database)}
    if "bpi2014" not in stored:
        store_log("bpi2014", database)
    if name not in stored:
        copy_log(url, "bpi2014", name, times, changed=0.01)
    flags = "--model", model_path("bpi2014"), "--json", "--database", url
    measure(POCONF_DB, "analyze", "bpi2014", *flags)  # This compiles the kernels, if no run has.
    run = measure(POCONF_DB, "analyze", name, *flags)
    found = json.loads(run.stdout)
    assert found["failed_case_count"] == 0
    [(events, variants)] = rows(
        url,
        "SELECT last_position, (SELECT count(*) FROM poconf_store.variant v"
        " WHERE v.analysis_id = a.analysis_id) FROM poconf_store.analysis a WHERE analysis_id = %s",
        found["analysis_id"],
    )
    figures = [events, found["case_count"], variants, run.seconds, 1e6 * run.seconds / events]
    return [*figures, round(run.largest_megabytes), slowest_case(url, name, found["analysis_id"])]


def slowest_case(url: str, log: str, analysis_id: int) -> float:
    """The milliseconds for one case's rows in four relations, of the slowest of 20 cases."""
    times = []
    with psycopg.connect(url, autocommit=True, prepare_threshold=None) as connection:
        sample = "SELECT case_id FROM poconf.cases WHERE log_name = %s LIMIT 20"
        for (case_id,) in connection.execute(sample, (log,)).fetchall():
            start = time.perf_counter()
            for relation in _OF_ONE_CASE:
                query = f"SELECT * FROM poconf.{relation} WHERE analysis_id = %s AND case_id = %s"
                connection.execute(query, (analysis_id, case_id)).fetchall()
            times.append(1000 * (time.perf_counter() - start))
    return max(times)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("size", choices=("ten", "large"))
    parser.add_argument("--database")
    arguments = parser.parse_args()
    if arguments.size == "ten":
        ten()
    else:
        large(arguments.database)


if __name__ == "__main__":
    main()
