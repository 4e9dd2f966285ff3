"""The definitions of docs/method.md, by plain enumeration.

A case is a list of blocks. A block is a `Block`, or just a list of names if it is a tie.
"""

from collections import Counter
from datetime import datetime, time
from fractions import Fraction
from itertools import chain, combinations, permutations, product
from math import exp, inf, prod
from typing import NamedTuple

START = None


class Event(NamedTuple):
    activity: str
    time: datetime
    start: datetime | None = None
    lifecycle: str = "complete"
    attributes: dict | None = None


class Block(list):
    """Names, and the pairs of their places (i, j) where i is known to come before j."""

    def __init__(self, names, before):
        super().__init__(names)
        self.before = before

    def __repr__(self):
        return f"Block({list(self)}, {sorted(self.before)})"


def with_starts(events):
    """The events as --overlap sees them: each has a start, and a matched pair is one event."""
    found = dict(enumerate(events))
    in_time = sorted(found, key=lambda place: events[place].time)
    waiting = [place for place in in_time if events[place].lifecycle == "start"]
    for place in in_time:
        activity, end, start, lifecycle, _ = events[place]
        own = [x for x in waiting if events[x].activity == activity and events[x].time <= end]
        if own and lifecycle != "start":
            waiting.remove(own[0])
            start = found.pop(own[0]).time
        if place in found:
            found[place] = events[place]._replace(start=min(start or end, end))
    return list(found.values())


def _ranks(times, *units):
    """Numbers the times so that those which a unit cannot tell apart get one number."""

    def cut(at, unit):
        if unit == "day":
            return at.date()
        return at.replace(minute=0, second=0) if unit == "hour" else at

    # A border has only earlier times on one side, both as they are and as they are cut.
    borders = {
        border
        for border in times
        if all(
            cut(a, x) < cut(b, x) for x in units for a in times for b in times if a < border <= b
        )
    }
    return [sum(border <= at for border in borders) for at in times]


def _closure(pairs):
    while more := {(a, d) for a, b in pairs for c, d in pairs if b == c} - pairs:
        pairs = pairs | more
    return pairs


def known_before(
    events, granularity="exact", midnight="exact", date_only=(), overlap=False, known_order=()
):
    """The pairs of places (a, b) where a is known before b, and whether lists made a cycle."""
    size = len(events)
    times = [e.time for e in events] + [e.start if overlap else e.time for e in events]
    ranks, days = _ranks(times, granularity), _ranks(times, granularity, "day")
    end, start, end_day, start_day = ranks[:size], ranks[size:], days[:size], days[size:]
    dateless = [
        e.activity in date_only or (midnight == "day" and e.time.time() == time()) for e in events
    ]

    def by_time(a, b):
        if dateless[a] or dateless[b]:
            return end_day[a] < start_day[b]
        return end[a] <= start[b] and not start[a] == end[a] == start[b] == end[b]

    pairs = list(permutations(range(size), 2))
    timed = _closure({pair for pair in pairs if by_time(*pair)})
    listed = {pair for order in known_order for pair in combinations(order, 2)}
    added = {
        (a, b)
        for a, b in pairs
        if (b, a) not in timed and (events[a].activity, events[b].activity) in listed
    }
    both = _closure(timed | added)
    has_cycle = any(a == b for a, b in both)
    return timed if has_cycle else both, has_cycle


def blocks_of(events, before):
    """The shortest runs such that all of one is known before all of the next."""
    left = sorted(range(len(events)), key=lambda b: sum(pair[1] == b for pair in before))
    case = []
    while left:
        size = 1
        while not before >= set(product(left[:size], left[size:])):
            size += 1
        run, left = left[:size], left[size:]
        inside = {(i, j) for i, j in permutations(range(size), 2) if (run[i], run[j]) in before}
        case.append(Block([events[place].activity for place in run], inside))
    return case


def _orders(block, left):
    if not left:
        yield ()
    for first in left:
        if not any((other, first) in getattr(block, "before", ()) for other in left):
            rest = [other for other in left if other != first]
            yield from ((block[first], *order) for order in _orders(block, rest))


def resolutions(case):
    """Every order that keeps what is known. An activity sequence may come more than once."""
    blocks = (_orders(block, range(len(block))) for block in case)
    return [tuple(chain(*orders)) for orders in product(*blocks)]


def is_certain(case):
    return all(len(events) == 1 for events in case)


def sequence_count(log, sequence):
    wanted = [[activity] for activity in sequence]
    started = ([[START], *case] for case in log)
    return sum(
        any(case[i : i + len(wanted)] == wanted for i in range(len(case))) for case in started
    )


def pair_counts(log, a, b):
    """The cases with some a known before some b, and those with both."""
    ordered = sum(
        any(a in one and b in other for one, other in combinations(case, 2))
        or any((x[i], x[j]) == (a, b) for x in case for i, j in getattr(x, "before", ()))
        for case in log
    )
    return ordered, sum({a, b} <= set(chain(*case)) for case in log)


def _ratio(part, whole):
    return Fraction(part, whole) if whole else 0


def score(log, estimator, order):
    if estimator == "uniform":
        return 1
    if estimator == "trace":
        return sum(is_certain(case) and tuple(chain(*case)) == order for case in log)
    if estimator == "weak-order":
        return prod(_ratio(*pair_counts(log, a, b)) for a, b in combinations(order, 2) if a != b)
    length, started = int(estimator.removesuffix("gram")), (START, *order)
    grams = (started[max(i + 1 - length, 0) : i + 1] for i in range(1, len(started)))
    return prod(_ratio(sequence_count(log, g), sequence_count(log, g[:-1])) for g in grams)


def trained_score(weights, codes, case, order):
    """Reads stored parameters as `Weights` describes them. `codes` gives each name's code."""
    blocks = [number for number, block in enumerate(case) for _ in block]
    context, total = 0, 0.0
    for place, name in enumerate(order):
        tied = int(place > 0 and blocks[place] == blocks[place - 1])
        while True:
            arcs = range(weights["arc_starts"][context], weights["arc_starts"][context + 1])
            if own := [arc for arc in arcs if weights["arc_activity"][arc] == codes[name]]:
                break
            total += weights["backoff_weight"][context, tied]
            context = weights["backoff"][context]
            if context < 0:
                return 0
        total += weights["arc_weight"][own[0], tied]
        context = weights["arc_target"][own[0]]
    # The pairs of known order would add the same to every order, so they may as well count.
    for i, j in combinations(range(len(order)), 2):
        if weights["pair_weight"].size and blocks[i] == blocks[j] and order[i] != order[j]:
            total += weights["pair_weight"][codes[order[i]], codes[order[j]]]
    return exp(total + weights["end_weight"][context])


def distribution(log, estimator, case):
    """The probability of each activity sequence, zeros included, and whether all scored 0.

    The estimator is a name, or a function of the case and the sequence.
    """
    counts = Counter(resolutions(case))
    scores = {
        order: count
        * (estimator(case, order) if callable(estimator) else score(log, estimator, order))
        for order, count in counts.items()
    }
    fallback = not any(scores.values())
    weights = counts if fallback else scores
    total = sum(weights.values())
    return {order: float(weight / total) for order, weight in weights.items()}, fallback


def alignment(automaton, labels, order):
    """The documented choice among the optimal alignments, as (activity, kind) pairs."""
    edges = sorted(
        (labels[label], source, target)
        for source, label, target in zip(*(part.tolist() for part in automaton[:3]), strict=True)
    )
    states = range(len(automaton.accepting))
    cost = [[0 if state == 0 else inf for state in states]]
    for activity in (*order, None):
        row = cost[-1]
        while cheaper := [(s, t) for _, s, t in edges if row[s] + 1 < row[t]]:
            for source, target in cheaper:
                row[target] = min(row[target], row[source] + 1)
        cost.append([value + 1 for value in row])
        for label, source, target in edges:
            if label == activity:
                cost[-1][target] = min(cost[-1][target], row[source])

    i, moves = len(order), []
    state = min((s for s in states if automaton.accepting[s]), key=cost[i].__getitem__)
    while i or state:
        here, into = cost[i][state], [(label, s) for label, s, t in edges if t == state]
        in_step = [s for label, s in into if i and label == order[i - 1] and cost[i - 1][s] == here]
        if in_step:
            i, state = i - 1, in_step[0]
            moves.append((order[i], "sync"))
        elif i and cost[i - 1][state] + 1 == here:
            i -= 1
            moves.append((order[i], "log_move"))
        else:
            label, state = next((label, s) for label, s in into if cost[i][s] + 1 == here)
            moves.append((label, "model_move"))
    return moves[::-1]


def findings(deviations, activities, labels):
    """From a case's expected moves by (activity, kind), its activities and the model's."""
    found = {}
    for name in {name for name, _ in deviations}:
        on_log, on_model = (deviations.get((name, kind), 0) for kind in ("log_move", "model_move"))
        both = min(on_log, on_model)
        rest = "repeated" if name in labels and activities.count(name) > 1 else "unexpected"
        found[name, "out_of_order"] = both
        found[name, "skipped"] = on_model - both
        found[name, rest] = on_log - both
    return found
