"""Grows each awkward shape of input to its stated limit, and times the commands that read it.

    python -m benchmarks.limits bulk                  bpi2012, with and without two bulk postings
    python -m benchmarks.limits shapes [NAME ...]     each shape: analyze, explain and report
    python -m benchmarks.limits coverage              intervals of huge ties, beside exact values

Memory is that of the command's processes together, and then that of the server's largest.
"""

import argparse
import csv
import json
import random
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from datetime import datetime, timedelta
from itertools import pairwise, product
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import psutil

import poconf_db
from benchmarks.datasets import log_path, model_path
from benchmarks.processes import POCONF_DB, measure
from poconf_db.cli.output import cell, print_table
from poconf_db.models.net import MAX_NODES, Net
from poconf_db.orders.precedence import MOST_BLOCK_EVENTS
from poconf_db.readers.limits import COLUMNS, EVENTS_PER_CASE
from poconf_db.rules import MOST_ROWS
from tests.support.nets import net_of, write_pnml
from tests.support.servers import any_server, new_database

DAY = datetime(2020, 1, 6)
LONGEST_SEQUENCE = MAX_NODES // 2 - 1
Event = dict[str, object]


def event(case: object, activity: int | str, second: int, **columns: object) -> Event:
    name = f"step {activity}" if isinstance(activity, int) else activity
    return {"case": case, "activity": name, "timestamp": DAY + timedelta(seconds=second), **columns}


def sequence(steps: int, *, loops: bool = False) -> Net:
    arcs = [(f"step {i}", [i], [i + 1]) for i in range(steps)]
    return net_of([*arcs, *[(None, [steps], [0])] * loops], [0], [steps])


def unbounded_loop() -> Net:
    """It does not compile, so each order is aligned by search."""
    arcs = [(f"step {i}", [i], [i + 1]) for i in range(10)]
    return net_of(
        [*arcs, (None, [10], [0]), ("open", [0], [0, 11]), ("close", [11], [])], [0], [10]
    )


def ordinary() -> list[Event]:
    """Cases for the estimator to learn from."""
    return [event(f"usual {case}", i, 1 + i) for case in range(50) for i in range(10)]


def one_case(size: int, second_of: Callable[[int], int], activities: int = 10) -> list[Event]:
    """It goes round the loop, and one event in a hundred is wrong."""
    rng = random.Random(0)
    steps = (rng.randrange(activities) if rng.random() < 0.01 else i for i in range(size))
    return ordinary() + [event("odd", a % activities, second_of(i)) for i, a in enumerate(steps)]


def overlapping(size: int) -> list[Event]:
    """Two halves, one after the other, and one event that lasts through both."""
    rows = one_case(size, lambda i: 10 + 10 * (2 * i // size))
    for row in rows:
        row["start"] = row["timestamp"]
    rows[-1] |= {"start": DAY, "timestamp": DAY + timedelta(hours=1)}
    return rows


def along(steps: int, cases: int, length: int, tie: int = 1) -> list[Event]:
    """Each case leaves out its own steps of a sequence, or repeats it."""
    rng = random.Random(0)
    picks = (sorted(rng.sample(range(max(steps, length)), length)) for _ in range(cases))
    return [
        event(case or "odd", step % steps, 1 + i // tie)
        for case, picked in enumerate(picks)
        for i, step in enumerate(picked)
    ]


def small_cases(count: int, columns: int = 0) -> list[Event]:
    """Their steps tie in pairs, and one case in five skips one."""
    rng = random.Random(0)
    return [
        event(case or "odd", i, 1 + i // 2, **{f"x{n}": rng.choice("abc") for n in range(columns)})
        for case in range(count)
        for i in range(10)
        if case % 5 or i != 3
    ]


def rules(count: int) -> list[Event]:
    kinds = "followed by", "preceded by", "never followed by", "directly followed by"
    rows = product(["", "1h", "1d"], range(10), range(10), kinds)
    chosen = random.Random(0).sample([row for row in rows if row[1] != row[2]], count)
    return [
        {
            "name": f"rule {n}",
            "activity": f"step {a}",
            "rule": kind,
            "other": f"step {b}",
            "within": within,
        }
        for n, (within, a, b, kind) in enumerate(chosen)
    ]


class Shape(NamedTuple):
    events: Callable[[], list[Event]]
    net: Callable[[], Net] = lambda: sequence(10, loops=True)
    flags: tuple[str, ...] = ()
    ingest_flags: tuple[str, ...] = ()
    rule_count: int = 0


def tie(activities: int = 10) -> Callable[[], list[Event]]:
    return lambda: one_case(EVENTS_PER_CASE, lambda _: 0, activities)


def partial(dateless: int, activities: int = 10) -> Callable[[], list[Event]]:
    """One of the timed events is the only one of its activity."""
    size = MOST_BLOCK_EVENTS - 1
    return lambda: [
        *one_case(size, lambda i: (i + 2) * (i >= dateless), activities),
        event("odd", "rare", 1),
    ]


def long_case(tie: int) -> Callable[[], list[Event]]:
    return lambda: one_case(EVENTS_PER_CASE, lambda i: 1 + i // tie)


def large_model(cases: int, length: int, tie: int = 1) -> Shape:
    steps = LONGEST_SEQUENCE
    return Shape(lambda: along(steps, cases, length, tie), lambda: sequence(steps))


BY_DATE = "--midnight", "day"
SHAPES = {
    "tie": Shape(tie()),
    "tie-guided": Shape(tie(), flags=("--estimator", "guided")),
    "tie-2gram": Shape(tie(), flags=("--estimator", "2gram")),
    "tie-weak-order": Shape(tie(), flags=("--estimator", "weak-order")),
    "tie-2000-activities": Shape(tie(2_000)),
    "tie-all-different": Shape(tie(EVENTS_PER_CASE)),
    "tie-all-different-weak-order": Shape(
        tie(EVENTS_PER_CASE), flags=("--estimator", "weak-order")
    ),
    "tie-by-search": Shape(tie(), unbounded_loop),
    "partial": Shape(partial(1), flags=BY_DATE),
    "partial-half-dateless": Shape(partial(MOST_BLOCK_EVENTS // 2), flags=BY_DATE),
    "partial-1000-activities": Shape(partial(1, 1_000), flags=BY_DATE),
    "partial-known-order": Shape(
        partial(MOST_BLOCK_EVENTS), flags=("--known-order", "step 1,step 2,step 3")
    ),
    "partial-overlap": Shape(
        lambda: overlapping(MOST_BLOCK_EVENTS),
        flags=("--overlap",),
        ingest_flags=("--start", "start"),
    ),
    "long": Shape(long_case(1)),
    "long-by-date": Shape(lambda: one_case(EVENTS_PER_CASE, lambda i: 8_640 * i), flags=BY_DATE),
    "long-in-ties": Shape(long_case(5)),
    "long-in-ties-top-k": Shape(long_case(2), flags=("--method", "top-k")),
    "long-by-search": Shape(long_case(1), unbounded_loop),
    "long-in-ties-by-search": Shape(long_case(5), unbounded_loop),
    "model-5000": Shape(lambda: along(5_000, 20, 4_900), lambda: sequence(5_000)),
    "model": large_model(20, LONGEST_SEQUENCE - 100),
    "model-in-ties": large_model(2, LONGEST_SEQUENCE - 100, 5),
    "model-and-long": large_model(1, EVENTS_PER_CASE),
    "columns": Shape(lambda: small_cases(200, COLUMNS - 3)),
    "rules": Shape(lambda: small_cases(1_000), rule_count=MOST_ROWS),
    "rules-and-tie": Shape(tie(), rule_count=10),
    "rules-and-partial": Shape(partial(1), flags=BY_DATE, rule_count=10),
}


def write_rows(rows: list[Event], path: Path) -> Path:
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, list(rows[-1]))
        writer.writeheader()
        writer.writerows(rows)
    return path


@contextmanager
def watching_server(url: str) -> Iterator[list[float]]:
    """Yields a list that holds the megabytes of its largest process, if it is on this machine."""
    peak, is_over = [0.0], threading.Event()
    name = url.split("?")[0].rpartition("/")[2]

    def watch() -> None:
        while not is_over.wait(0.2):
            for process in psutil.process_iter(["name"]):
                with suppress(psutil.Error):
                    if process.info["name"] == "postgres" and name in "".join(process.cmdline()):
                        peak[0] = max(peak[0], process.memory_info().rss / 1e6)

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield peak
    finally:
        is_over.set()


def run_shape(server: str, name: str, folder: Path) -> Iterator[tuple[object, ...]]:
    shape = SHAPES[name]
    log = write_rows(shape.events(), folder / "log.csv")
    model = write_pnml(shape.net(), folder / "model.pnml")
    flags: tuple[object, ...] = shape.flags
    if shape.rule_count:
        flags += "--rules", write_rows(rules(shape.rule_count), folder / "rules.csv")
    commands = [
        ("ingest", log, *shape.ingest_flags),
        ("analyze", "log", "--model", model, *flags, "--json"),
        ("explain", "1", "odd"),
        ("report", "1", "--output", folder / "report.html"),
    ]
    with new_database(server) as url:
        for command in commands:
            start = time.perf_counter()
            try:
                with watching_server(url) as peak:
                    run = measure(POCONF_DB, *command, "--database", url)
            except subprocess.SubprocessError as error:
                reason = str(error).splitlines()[-1][:100]
                yield name, command[0], time.perf_counter() - start, None, None, reason
                return
            note = ""
            if command[0] == "analyze":
                found = json.loads(run.stdout)
                note = "{approximate_case_count} sampled, {failed_case_count} failed".format(
                    **found
                )
            yield name, command[0], run.seconds, round(run.megabytes), round(peak[0]), note


def shapes(server: str, folder: Path, names: Iterable[str]) -> None:
    rows = []
    for name in names or SHAPES:
        for row in run_shape(server, name, folder):
            print(*map(cell, row), file=sys.stderr)
            rows.append(row)
    print_table(("shape", "command", "seconds", "MB", "server MB", "outcome"), rows)


def bulk(server: str, folder: Path, _: Iterable[str]) -> None:
    """The postings draw their activities from the log's."""
    rows = []
    with new_database(server) as url:
        poconf_db.ingest(log_path("bpi2012"), log="log", database=url)
        names = poconf_db.query("SELECT DISTINCT activity FROM events ORDER BY 1", database=url)
        rng, activities = random.Random(0), names["activity"].tolist()
        postings = [
            event(f"bulk {n}", a, 0) for n in (1_500, 12_000) for a in rng.choices(activities, k=n)
        ]
        for added in ([], postings):
            if added:
                path = write_rows(added, folder / "bulk.csv")
                poconf_db.ingest(path, log="log", append=True, database=url)
            options = "--model", model_path("bpi2012"), "--json", "--database", url
            # The first run compiles the model, and the kernels if need be.
            runs = [
                measure(POCONF_DB, "analyze", "log", *options, watch_memory=False) for _ in range(4)
            ]
            seconds, found = sorted(run.seconds for run in runs[1:])[1], json.loads(runs[1].stdout)
            ratio = seconds / (rows[0][1] if rows else seconds)
            rows.append((len(added), seconds, ratio, found["failed_case_count"], *progress_of(url)))
    print_table(
        ("events added", "seconds", "ratio", "failed", "steps", "longest still", "at 100%"), rows
    )


def progress_of(url: str) -> tuple[int, float, float]:
    """How often the progress moves, the most seconds between two moves, and those spent at 100%."""
    moves: dict[float, float] = {}

    def note(done: int, total: int) -> None:
        moves.setdefault(done / total, time.perf_counter())

    poconf_db.analyze("log", model_path("bpi2012"), on_progress=note, database=url)
    times = list(moves.values())
    still = max(later - earlier for earlier, later in pairwise(times))
    return len(moves), still, time.perf_counter() - moves[1.0]


def coverage(server: str, folder: Path, _: Iterable[str]) -> None:
    """Most of each tie is of one activity, so that a large budget gives the exact value."""
    rows, events = [], ordinary()
    sizes = 100, 300, 1_000, 3_000
    for size in sizes:
        events += [event(size, step, 0) for step in [0, 1, 2] * 3 + [9] * (size - 9)]
    model = write_pnml(sequence(3, loops=True), folder / "model.pnml")
    with new_database(server) as url:
        poconf_db.ingest(write_rows(events, folder / "log.csv"), database=url)

        def results(**options: Any) -> Any:
            found = poconf_db.analyze("log", model, workers=0, database=url, **options)
            return found.case_results().set_index("case_id").loc[list(map(str, sizes))]

        for estimator in "learned", "uniform", "2gram":
            exact = results(estimator=estimator, method="exact", budget=20_000_000)
            drawn = results(estimator=estimator, method="sample", budget=1)
            for size, truth, case in zip(
                sizes, exact.expected_fitness, drawn.itertuples(), strict=True
            ):
                interval = case.ci_low, case.ci_high
                is_covered = interval[0] - 1e-9 <= truth <= interval[1] + 1e-9
                rows.append((estimator, size, truth, case.expected_fitness, *interval, is_covered))
    print_table(("estimator", "events", "exact", "estimate", "low", "high", "covered"), rows)


def main() -> None:
    parts = {"bulk": bulk, "shapes": shapes, "coverage": coverage}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=parts)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(SHAPES))
    arguments = parser.parse_args()
    with any_server() as server, TemporaryDirectory() as folder:
        parts[arguments.part](server, Path(folder), arguments.names)


if __name__ == "__main__":
    main()
