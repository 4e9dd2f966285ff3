"""Holds the ranges and the advice to generated logs, whose true order is known.

    python -m benchmarks.generated [model | rules | advice ...]

model: how often the range holds the share of cases with a planted swap, and how wide it is.
rules: the same for the violations of three rules.
advice: on logs with loops, whether a command that is offered proves more than is true.
"""

import argparse
import logging
import random
import shlex
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

import pandas as pd

import poconf_db
from benchmarks.datasets import scratch_database
from poconf_db.api.summary import caveats
from poconf_db.cli.output import print_table, say
from tests.support.logs import rows_of, write_csv
from tests.support.nets import net_of, write_pnml
from tests.support.solvers import deviating_ends, net_of_words, solver_for

_KNOWN, _LOGS_EACH, _TIED = (5, 30, 100, 300, 3_000), 40, 2_700
_RULES = pd.DataFrame(
    [
        ("c", "followed by", "d"),
        ("b", "directly followed by", "c"),
        ("d", "never followed by", "c"),
    ],
    columns=["activity", "rule", "other"],
)


def _planted(rng: random.Random, known: int, swaps: dict[int, float], tie: slice) -> Any:
    """The true orders, and the log. `swaps` has the rate at which a step changes with the next."""
    orders, log = [], []
    for case in range(known + _TIED):
        order = list("abcdefg")
        for place, rate in swaps.items():
            if rng.random() < rate:
                order[place : place + 2] = order[place + 1], order[place]
        ties = [[step] for step in order]
        if case >= known:
            ties[tie] = [sorted(order[tie])]
        orders.append("".join(order))
        log.append(ties)
    return orders, log


def _model_run(rng: random.Random, known: int, swaps: dict[int, float], tie: slice) -> Any:
    orders, log = _planted(rng, known, swaps, tie)
    low, _, high = deviating_ends(solver_for(net_of_words("abcdefg"), log, "learned"), log)
    true = sum(order != "abcdefg" for order in orders) / len(orders)
    return low - 1e-9 <= true <= high + 1e-9, 100 * (high - low)


def model(*_: Any) -> None:
    rng, rows = random.Random(1), []
    shapes = [([2], slice(2, 4)), ([2], slice(1, 6)), ([1, 3], slice(1, 5))]
    for known in _KNOWN:
        runs = [
            _model_run(rng, known, {place: rng.uniform(0.02, 0.5) for place in places}, tie)
            for places, tie in rng.choices(shapes, k=_LOGS_EACH)
        ]
        held, widths = zip(*runs, strict=True)
        rows.append((known, f"{sum(held)} of {len(held)}", f"{median(widths):.1f}"))
    print_table(("known cases", "holds the truth", "median width"), rows)
    widths = [_model_run(rng, 300, {2: 0.3}, slice(2, 4))[1] for _ in range(20)]
    say(f"300 known and a 30% swap: {min(widths):.1f} to {max(widths):.1f} points wide.")


def rules(database: poconf_db.Database, folder: Path) -> None:
    rng, held = random.Random(2), []
    for known in _KNOWN * 4:
        orders, log = _planted(
            rng, known, {2: rng.uniform(0.02, 0.5)}, slice(rng.choice([1, 2]), 4)
        )
        poconf_db.ingest(
            write_csv(folder / "log.csv", rows_of(log)), replace=True, database=database
        )
        found = poconf_db.analyze("log", rules=_RULES, workers=0, database=database).rule_results()
        true = sum("dc" in order for order in orders)  # The swap breaks all three.
        held += [row.violations_low <= true <= row.violations_high for row in found.itertuples()]
    say(f"The range of a rule holds the truth in {sum(held)} of {len(held)}.")


def advice(database: poconf_db.Database, folder: Path) -> None:
    rng, excesses = random.Random(3), []
    chain = [(step, [i], [i + 1]) for i, step in enumerate("abcdef")]
    for _ in range(20):
        first, end = sorted(rng.sample(range(1, 7), 2))
        net = net_of([*chain, (None, [end], [first])], [0], [6])
        path, tied, log, true = write_pnml(net, folder / "loop.pnml"), rng.choice([0.9, 1]), [], 0
        for _ in range(200):
            order = list(
                "abcdef"[:end] + "abcdef"[first:end] * rng.choice([0, 0, 1, 2]) + "abcdef"[end:]
            )
            if rng.random() < 0.1:
                order[:2], true = "ba", true + 1
            log.append("".join(step + " " * (rng.random() > tied) for step in order).split())
        poconf_db.ingest(
            write_csv(folder / "log.csv", rows_of(log)), replace=True, database=database
        )
        lines = caveats(poconf_db.analyze("log", path, workers=0, database=database))
        # The other offers change the estimator, which has no say in what is proven.
        for words in (shlex.split(x) for x in lines if "poconf-db" in x and "--known-order" in x):
            found = poconf_db.analyze(
                "log", path, known_order=words[6::2], workers=0, database=database
            )
            excesses.append(round(len(log) * (1 - (found.conformance_at_most or 0))) - true)
    false = sum(excess > 0 for excess in excesses)
    say(f"Of {len(excesses)} orders offered on 20 logs, {false} prove more than is true.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parts = {part.__name__: part for part in (model, rules, advice)}
    parser.add_argument("parts", nargs="*", default=list(parts))
    chosen = parser.parse_args().parts
    logging.getLogger("poconf_db").setLevel(logging.ERROR)
    with scratch_database() as database, TemporaryDirectory() as folder:
        for name in chosen:
            parts[name](database, Path(folder))


if __name__ == "__main__":
    main()
