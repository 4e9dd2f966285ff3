"""Times `analyze` and queries at ten times a log's size, and two workers against one.

    python -m benchmarks.scale [--times N]

road_fines is copied as it is. In each copy of bpi2014 but the first, one event of every case gets a
random activity, so that the variants grow with the cases.
"""

import argparse
import json
import time
from collections.abc import Callable
from statistics import median

import psycopg

import poconf_db
from benchmarks.datasets import model_path, scratch_database, store_log
from benchmarks.processes import POCONF_DB, Run, measure
from poconf_db.cli.output import print_table
from poconf_db.resources import resource_folder
from tests.support.servers import rows

_COPIES = """
    WITH source AS (
        SELECT *, row_number() OVER one_case - 1 AS step, count(*) OVER one_case AS size
        FROM poconf.events WHERE log_name = '{log}'
        WINDOW one_case AS (
            PARTITION BY case_id ORDER BY position
            ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
        )
    ),
    known AS MATERIALIZED (SELECT array_agg(DISTINCT activity) AS names FROM source)
    SELECT
        copy || '-' || case_id AS case_id,
        CASE WHEN {vary} AND copy > 1 AND step = luck % size
            THEN names[1 + luck / size % cardinality(names)] ELSE activity END AS activity,
        occurred_at AS timestamp,
        (luck % 5)::text AS "case:arrival",
        attributes
    FROM source, generate_series(1, {times}) AS copy, known,
        LATERAL (SELECT hashtext(copy || case_id) & 16777215) AS drawn (luck)
    ORDER BY copy, position
"""
_OF_ONE_CASE = ("case_results", "case_fitness_distribution", "case_resolutions", "case_deviations")
_HEADER = ("log", "cases", "events", "variants", "seconds", "growth", "MB a worker")
_HEADER_OF_STAGES = ("plan s", "work s", "database s in work")


def run(url: str, *arguments: object, watch_memory: bool = False) -> Run:
    return measure(POCONF_DB, *arguments, "--database", url, watch_memory=watch_memory)


def busy_seconds(url: str) -> float:
    """How long the server has spent on statements. It hears of them when a session ends."""
    time.sleep(1)
    query = "SELECT active_time FROM pg_stat_database WHERE datname = current_database()"
    return rows(url, query)[0][0] / 1000


def at_size(log: str, times: int) -> tuple[list[object], list[tuple[str, float]]]:
    with scratch_database() as database:
        url, options = database.url, ("analyze", "copies", "--model", model_path(log), "--json")
        store_log(log, database)
        copies = _COPIES.format(log=log, times=times, vary=log == "bpi2014")
        stored = poconf_db.ingest(query=copies, log="copies", database=database)
        poconf_db.delete_log(log, database=database)
        variant_count = poconf_db.profile("copies", database=database).variant_count

        plan = run(url, *options, "--detach")
        before = busy_seconds(url)
        work = run(url, "worker", "--until-idle", "--workers", 2, watch_memory=True)
        in_database = busy_seconds(url) - before
        whole = run(url, *options, "--workers", 2)
        figures = [log, stored.case_count, stored.event_count, variant_count, whole.seconds]
        figures += [round(work.largest_megabytes), plan.seconds, work.seconds, in_database]
        return figures, query_times(url, json.loads(whole.stdout)["analysis_id"])


def query_times(url: str, analysis_id: int) -> list[tuple[str, float]]:
    with psycopg.connect(url, autocommit=True, prepare_threshold=None) as connection:
        sample = "SELECT case_id FROM poconf.cases ORDER BY hashtext(case_id) LIMIT 20"
        case_ids = [case_id for (case_id,) in connection.execute(sample)]

        def read_case(case_id: str) -> None:
            for relation in _OF_ONE_CASE:
                query = f"SELECT * FROM poconf.{relation} WHERE analysis_id = %s AND case_id = %s"
                connection.execute(query, (analysis_id, case_id)).fetchall()

        times = [("one case, slowest of 20", max(timed(read_case, one) for one in case_ids))]
        for path in sorted((resource_folder("sql") / "examples").glob("*.sql")):
            runs = (timed(connection.execute, path.read_text()) for _ in range(3))
            times.append((path.name, median(runs)))
        return times


def timed(function: Callable[[str], object], argument: str) -> float:
    start = time.perf_counter()
    function(argument)
    return time.perf_counter() - start


def two_workers_against_one() -> None:
    with scratch_database() as database:
        store_log("bpi2012", database)
        options = "analyze", "bpi2012", "--model", model_path("bpi2012"), "--granularity", "minute"
        for estimator in ("learned", "2gram"):
            chosen = database.url, *options, "--estimator", estimator, "--workers"
            pairs = [[run(*chosen, count).seconds for count in (1, 2)] for _ in range(3)]
            one, two = map(median, zip(*pairs, strict=True))
            print(
                f"bpi2012 by minute, {estimator}: one worker {one:.1f} s, two {two:.1f} s, "
                f"{one / two:.2f} times as fast"
            )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--times", type=int, default=10)
    times = parser.parse_args().times
    for log in ("road_fines", "bpi2014"):
        (small, _), (large, queries) = at_size(log, 1), at_size(log, times)
        table = [[*row[:5], row[4] / small[4], *row[5:]] for row in (small, large)]
        print_table(_HEADER + _HEADER_OF_STAGES, table)
        print_table(("query", "seconds"), queries)
        print(flush=True)
    two_workers_against_one()


if __name__ == "__main__":
    main()
