"""Times `causes` on road_fines and on a wide log, and counts its errors on generated claims.

python -m benchmarks.causes [--logs N] [--no-timing]

The time is CPU time, with that of the server's process, so the server must be on this machine.
POCONF_RELEASE may name the `poconf-db` program of an earlier release, to time that too.
"""

import argparse
import os
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from functools import partial
from itertools import product
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import psutil
import psycopg

import poconf_db
from benchmarks.datasets import log_path, model_path, scratch_database
from benchmarks.processes import POCONF_DB, measure
from poconf_db.cli.output import print_table
from tests.support.claims import (
    Event,
    analyze_claims,
    claim_by_site,
    noisy_claim,
    write_claims,
    write_claims_model,
)
from tests.support.servers import any_server, new_database


def wide_claim(rng: Random) -> list[Event]:
    """300 columns of events: codes of 2 to 50 values, counts below 100 and amounts below 1,000."""
    events = claim_by_site(rng)
    for event in events:
        event |= {f"text{i}": f"v{rng.randrange(2 + i % 49)}" for i in range(200)}
        event |= {f"count{i}": rng.randrange(100) for i in range(70)}
        event |= {f"amount{i}": rng.randrange(1_000) for i in range(30)}
    return events


def time_causes(program: object, log: Path, model: Path, url: str) -> tuple[float, int, int]:
    """CPU seconds in all, and the peak megabytes of the command and of its server process."""
    for words in (("ingest", log, "--log", "timed"), ("analyze", "timed", "--model", model)):
        measure(program, *words, "--database", url, watch_memory=False)
    sessions = """
        SELECT pid FROM pg_stat_activity
        WHERE datname = current_database() AND application_name = 'poconf-db'
    """
    seconds, megabytes, before = {}, 0, sum(os.times()[2:4])
    with ThreadPoolExecutor(1) as thread, psycopg.connect(url, autocommit=True) as watcher:
        run = thread.submit(measure, program, "causes", "latest", "--database", url)
        while not wait([run], 0.1).done:
            for (pid,) in watcher.execute(sessions).fetchall():
                with suppress(psutil.NoSuchProcess):
                    seconds[pid] = sum(psutil.Process(pid).cpu_times()[:2])
                    megabytes = max(megabytes, psutil.Process(pid).memory_info().rss // 10**6)
    own = sum(os.times()[2:4]) - before
    return own + sum(seconds.values()), round(run.result().megabytes), megabytes


def time_all() -> None:
    programs = {"this": POCONF_DB, "release": os.environ.get("POCONF_RELEASE")}
    table = []
    with any_server() as server, TemporaryDirectory() as folder:
        wide = write_claims(Path(folder, "wide.csv"), wide_claim, 12_000)
        logs = {
            "road_fines": (log_path("road_fines"), model_path("road_fines")),
            "wide": (wide, write_claims_model(Path(folder))),
        }
        for (log, files), (name, program) in product(logs.items(), programs.items()):
            if program:
                with new_database(server) as url:
                    table.append((log, name, *time_causes(program, *files, url)))
    print_table(("log", "program", "CPU seconds", "MB", "server's MB"), table)


def count_errors(log_count: int) -> None:
    table = []
    with scratch_database() as database, TemporaryDirectory() as folder:
        for is_planted in (True, False):
            first, noise = 0, []
            for seed in range(1, log_count + 1):
                claim = partial(noisy_claim, is_planted=is_planted)
                log = write_claims(Path(folder, "claims.csv"), claim, 4_000, seed)
                found = poconf_db.causes(analyze_claims(log, database))
                groups = list(dict.fromkeys((c.attribute, c.value) for c in found))
                first += {attribute for attribute, _ in groups[:2]} == {"site", "amount"}
                noise.append(sum(attribute.startswith("noise") for attribute, _ in groups))
            table.append((is_planted, log_count, first, sum(noise), max(noise)))
    print_table(("planted", "logs", "both first", "noise values", "most in one log"), table)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--no-timing", action="store_true")
    parser.add_argument("--logs", type=int, default=20, help="0 skips the generated logs")
    arguments = parser.parse_args()
    if not arguments.no_timing:
        time_all()
    if arguments.logs:
        count_errors(arguments.logs)


if __name__ == "__main__":
    main()
