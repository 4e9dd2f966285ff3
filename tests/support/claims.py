"""Insurance claims whose deviations are planted, to see whether `causes` finds them."""

import csv
from collections.abc import Callable, Iterable
from datetime import datetime, timedelta
from pathlib import Path
from random import Random
from typing import Any

import poconf_db
from tests.support.nets import net_of, write_pnml

STEPS = ("Open", "Check", "Approve", "Pay", "Close")

Event = dict[str, Any]  # A row of a CSV, which needs no more than its `activity`.


def events_of(activities: Iterable[str], **columns: Any) -> list[Event]:
    return [{"activity": activity, **columns} for activity in activities]


def without(activity: str) -> list[str]:
    return [step for step in STEPS if step != activity]


def claim_by_site(rng: Random) -> list[Event]:
    """Site B skips Approve, and any site may repeat Check."""
    site = rng.choice("ABCD")
    steps = without("Approve") if rng.random() < (0.8 if site == "B" else 0.05) else list(STEPS)
    steps[1:1] = ["Check"] * (rng.random() < 0.05)
    return events_of(steps, **{"case:site": site})


def noisy_claim(rng: Random, *, is_planted: bool = True) -> list[Event]:
    """One site skips Approve, and middling amounts repeat Check. 30 attributes are noise."""
    site, amount = rng.choice(["Ghent", "Lyon", "Porto", "Turin", "Graz"]), rng.uniform(0, 10_000)
    steps = list(STEPS)
    if rng.random() < (0.4 if is_planted and site == "Porto" else 0.05):
        steps.remove("Approve")
    if rng.random() < (0.35 if is_planted and 6_000 <= amount < 7_500 else 0.05):
        steps.insert(1, "Check")
    of_case = {"case:site": site, "case:amount": f"{amount:.2f}"}
    of_case |= {f"case:noise{i}": f"v{rng.randrange(2 + 3 * i)}" for i in range(12)}
    of_case |= {f"case:noise{i}": f"{rng.lognormvariate(3, 1):.1f}" for i in range(12, 20)}
    events = events_of(steps, **of_case)
    for event in events:
        event |= {f"noise{i}": f"v{rng.randrange(3 * i - 55)}" for i in range(20, 27)}
        event |= {f"noise{i}": rng.randrange(1_000) for i in range(27, 30)}
    return events


def write_claims(
    path: Path, claim: Callable[[Random], list[Event]], count: int, seed: int = 0
) -> Path:
    """A claim starts every hour. Its events are a minute apart, unless they name their `minute`."""
    rng, rows = Random(seed), []
    for number in range(count):
        for place, event in enumerate(claim(rng)):
            time = datetime(2024, 1, 1, 0, 30) + timedelta(
                hours=number, minutes=event.pop("minute", place)
            )
            rows.append({"case_id": f"c{number:05}", "timestamp": time.isoformat(), **event})
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return path


def write_claims_model(folder: Path) -> Path:
    """STEPS follow each other."""
    places = [0, *range(2, len(STEPS) + 1), 1]
    net = net_of((step, [places[i]], [places[i + 1]]) for i, step in enumerate(STEPS))
    return write_pnml(net, folder / "claims.pnml")


def analyze_claims(log: Path, database: Any, **options: Any) -> poconf_db.Analysis:
    model = write_claims_model(log.parent)
    poconf_db.ingest(log, log="claims", replace=True, database=database)
    options = {"estimator": "uniform", "workers": 0} | options
    return poconf_db.analyze("claims", model, database=database, **options)
