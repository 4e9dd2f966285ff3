"""Times the whole `ingest` process beside a peer: a plain COPY for tables, and r4pm for XES.

    python -m benchmarks.ingest [--runs N] [--events N] [tables] [scale] [xes]

`tables` loads the same events from CSV, from Parquet and from a query, and once more with a column
that belongs to the case. `scale` loads ten times as many. `xes` needs POCONF_DATA, and in
POCONF_R4PM_PYTHON the interpreter of an environment that has r4pm. Every run gets a new database
that has the schema.
"""

import argparse
import json
import os
import random
import sys
from datetime import datetime, timedelta
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

import psycopg
from pyarrow import csv, parquet

from benchmarks.datasets import log_path, scratch_database
from benchmarks.processes import POCONF_DB, Run, measure
from poconf_db.cli.output import print_table

PEERS = Path(__file__).with_name("peers.py")
XES_LOG = "road_fines"
OPEN_CASES = 5_000
PLAIN_TABLE = """
    CREATE TABLE plain (
        case_id text, activity text, timestamp timestamptz, resource text, amount numeric
    );
    CREATE INDEX ON plain (case_id)
"""


def ingest(source: Path | str, event_count: int, *, watch_memory: bool = False) -> Run:
    """A text is a CSV file that is first copied into a table, and then read by --query."""
    with scratch_database() as database:
        arguments = [source]
        if isinstance(source, str):
            plain_copy(Path(source), database.url)
            arguments = ["--query", "SELECT * FROM plain", "--log", "events"]
        command = POCONF_DB, "ingest", *arguments, "--json", "--database", database.url
        run = measure(*command, watch_memory=watch_memory)
    if (stored := json.loads(run.stdout)["event_count"]) != event_count:
        sys.exit(f"{source} has {event_count:,} events, but {stored:,} were stored.")
    return run


def plain_copy(path: Path, url: str) -> float:
    """The seconds of COPY into a typed table with one index, without starting any program."""
    with psycopg.connect(url, autocommit=True) as connection, path.open("rb") as file:
        connection.execute(PLAIN_TABLE)
        start = perf_counter()
        with connection.cursor().copy("COPY plain FROM STDIN (FORMAT csv, HEADER)") as copy:
            while block := file.read(1 << 20):
                copy.write(block)
        return perf_counter() - start


def compare_xes(runs: int) -> None:
    path, python = log_path(XES_LOG), os.environ.get("POCONF_R4PM_PYTHON")
    if not python:
        sys.exit("Set POCONF_R4PM_PYTHON to the interpreter of an environment that has r4pm.")
    ours, theirs = [], []
    # Taking turns spreads the machine's slow moments over both.
    for _ in range(runs):
        peer = measure(python, PEERS, "r4pm-import", path)
        result = json.loads(peer.stdout.splitlines()[-1])
        theirs.append(result["seconds"])
        ours.append(ingest(path, result["event_count"]).seconds)
    megabytes = ingest(path, result["event_count"], watch_memory=True).megabytes
    rows = [("ingest", ours, megabytes), ("r4pm df.import_xes", theirs, peer.megabytes)]
    print_table(
        (XES_LOG, "seconds", "to r4pm", "MB"),
        [
            (name, f"{median(times):.2f}", f"{median(times) / median(theirs):.2f}", round(memory))
            for name, times, memory in rows
        ],
    )


def write_csv(path: Path, event_count: int, *, by_case: bool = False) -> Path:
    """Rows in time order, so that cases interleave. A case has five events on average."""
    rng, time = random.Random(0), datetime(2024, 1, 1)
    cases, case_count = list(range(OPEN_CASES)), OPEN_CASES
    with path.open("w") as file:
        file.write("case_id,activity,timestamp,resource,amount\n")
        for _ in range(event_count):
            time += timedelta(seconds=rng.randrange(10))
            slot, step, clerk = (rng.randrange(count) for count in (OPEN_CASES, 30, 200))
            clerk = cases[slot] % 200 if by_case else clerk
            file.write(f"order-{cases[slot]},Step {step},{time},clerk {clerk},{rng.random():.4f}\n")
            if rng.random() < 0.2:
                cases[slot], case_count = case_count, case_count + 1
    return path


def compare_tables(folder: Path, runs: int, event_count: int) -> None:
    path = write_csv(folder / "events.csv", event_count)
    parquet.write_table(csv.read_csv(path), folder / "events.parquet")
    sources = {
        "CSV": path,
        "CSV, one attribute of the case": write_csv(folder / "by.csv", event_count, by_case=True),
        "Parquet": folder / "events.parquet",
        "query": str(path),
    }
    seconds = {name: [] for name in ("plain COPY", *sources)}
    for _ in range(runs):
        with scratch_database() as database:
            seconds["plain COPY"].append(plain_copy(path, database.url))
        for name, source in sources.items():
            seconds[name].append(ingest(source, event_count).seconds)
    peer = median(seconds["plain COPY"])
    print_table(
        (f"{event_count:,} events", "seconds", "to COPY"),
        [(name, f"{median(s):.1f}", f"{median(s) / peer:.2f}") for name, s in seconds.items()],
    )


def scale(folder: Path, event_count: int) -> None:
    runs = {
        count: ingest(write_csv(folder / "events.csv", count), count, watch_memory=True)
        for count in (event_count, 10 * event_count)
    }
    print_table(
        ("CSV events", "seconds", "MB"),
        [(count, f"{run.seconds:.1f}", round(run.megabytes)) for count, run in runs.items()],
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=["tables", "xes"], metavar="tables|scale|xes")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--events", type=int, default=2_000_000)
    arguments = parser.parse_args()
    with TemporaryDirectory() as folder:
        if "tables" in arguments.parts:
            compare_tables(Path(folder), arguments.runs, arguments.events)
        if "scale" in arguments.parts:
            scale(Path(folder), arguments.events)
    if "xes" in arguments.parts:
        compare_xes(arguments.runs)


if __name__ == "__main__":
    main()
