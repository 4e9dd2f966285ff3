"""Simulates a net into a log with noise, whose timestamps are cut to the minute."""

import random
from itertools import groupby

from poconf_db.models.markings import MarkingGraph

CASES = 1000
# The mean wait between two events. It leaves about half of the cases uncertain.
_MINUTES_PER_EVENT = 3.0

Trace = list[str]


def simulate(graph: MarkingGraph, rng: random.Random) -> list[Trace]:
    """Runs to a final marking, in which all enabled steps are equally likely."""
    finals, traces = set(graph.finals), []
    for _ in range(CASES):
        marking, trace = 0, []
        while marking not in finals:
            label, marking = rng.choice(graph.edges[marking])
            if label is not None:
                trace.append(label)
        traces.append(trace)
    return traces


def with_noise(traces: list[Trace], share: float, rng: random.Random) -> list[Trace]:
    """A share of the traces get one edit, and after each edit another with probability 1/3."""
    labels = sorted({label for trace in traces for label in trace})
    noisy = [list(trace) for trace in traces]
    for trace in rng.sample(noisy, round(share * len(noisy))):
        _edit(trace, labels, rng)
        while rng.random() < 1 / 3:
            _edit(trace, labels, rng)
    return noisy


def _edit(trace: Trace, labels: list[str], rng: random.Random) -> None:
    kind = rng.choice(("insert", "swap", "remove")) if len(trace) > 1 else "insert"
    if kind == "insert":
        trace.insert(rng.randint(0, len(trace)), rng.choice(labels))
    elif kind == "remove":
        del trace[rng.randrange(len(trace))]
    else:
        i = rng.randrange(len(trace) - 1)
        trace[i], trace[i + 1] = trace[i + 1], trace[i]


def cut_to_minutes(trace: Trace, throughput: float, rng: random.Random) -> list[Trace]:
    """The trace's event sets, each in its true order. The waits are exponential."""
    clock = rng.random()
    minutes = [
        int(clock := clock + rng.expovariate(throughput / _MINUTES_PER_EVENT)) for _ in trace
    ]
    timed = groupby(zip(minutes, trace, strict=True), key=lambda event: event[0])
    return [[label for _, label in events] for _, events in timed]
