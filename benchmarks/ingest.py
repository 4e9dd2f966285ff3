"""Times the whole `ingest` process: an XES log beside r4pm's reader, and a large CSV file.

    python -m benchmarks.ingest [--runs N] [--events N] [xes] [csv]

`xes` needs POCONF_DATA, and in POCONF_R4PM_PYTHON the interpreter of an environment that has r4pm.
Every run gets a new database that has the schema.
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

from benchmarks.datasets import log_path, scratch_database
from benchmarks.processes import POCONF_DB, Run, measure
from poconf_db.cli.output import print_table

PEERS = Path(__file__).with_name("peers.py")
XES_LOG = "road_fines"
OPEN_CASES = 5_000


def ingest(path: Path, event_count: int, *, watch_memory: bool = False) -> Run:
    with scratch_database() as database:
        command = POCONF_DB, "ingest", path, "--json", "--database", database.url
        run = measure(*command, watch_memory=watch_memory)
    if (stored := json.loads(run.stdout)["event_count"]) != event_count:
        sys.exit(f"{path.name} has {event_count:,} events, but {stored:,} were stored.")
    return run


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


def write_csv(path: Path, event_count: int) -> None:
    """Rows in time order, so that cases interleave. A case has five events on average."""
    rng, time = random.Random(0), datetime(2024, 1, 1)
    cases, case_count = list(range(OPEN_CASES)), OPEN_CASES
    with path.open("w") as file:
        file.write("case_id,activity,timestamp,resource,amount\n")
        for _ in range(event_count):
            time += timedelta(seconds=rng.randrange(10))
            slot, step, clerk = (rng.randrange(count) for count in (OPEN_CASES, 30, 200))
            file.write(f"order-{cases[slot]},Step {step},{time},clerk {clerk},{rng.random():.4f}\n")
            if rng.random() < 0.2:
                cases[slot], case_count = case_count, case_count + 1


def time_csv(runs: int, event_count: int) -> None:
    with TemporaryDirectory() as folder:
        path = Path(folder) / "events.csv"
        write_csv(path, event_count)
        done = [ingest(path, event_count, watch_memory=True) for _ in range(runs)]
    seconds, megabytes = median(r.seconds for r in done), max(r.megabytes for r in done)
    print_table(
        ("CSV events", "seconds", "events a second", "MB"),
        [(event_count, f"{seconds:.1f}", round(event_count / seconds), round(megabytes))],
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=["xes", "csv"], metavar="xes|csv")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--events", type=int, default=5_000_000)
    arguments = parser.parse_args()
    if "xes" in arguments.parts:
        compare_xes(arguments.runs)
    if "csv" in arguments.parts:
        time_csv(arguments.runs, arguments.events)


if __name__ == "__main__":
    main()
